#include <bits/stdc++.h>
using namespace std;

int main() {
    ifstream in("input.txt");
    ofstream out("output.txt");
    int cases;
    in >> cases;
    for (string number, circle, word; cases-- && in >> number >> circle >> word;) {
        size_t at = (circle + circle).find(word);
        out << number << ": " << (at == string::npos ? -1 : int(at) + 1) << "\n";
    }
}
