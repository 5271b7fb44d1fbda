using System;
using System.Linq;

class Passwords
{
    static void Main()
    {
        for (int cases = int.Parse(Console.ReadLine()); cases > 0; cases--)
        {
            string number = Console.ReadLine(), text = Console.ReadLine();
            int count = Enumerable.Range(0, int.Parse(Console.ReadLine())).Count(_ => text.Contains(Console.ReadLine()));
            Console.WriteLine($"{number}: {count}");
        }
    }
}
