program Desert;
var
  small, runs: array[1..1024] of longword;
  large: array[1..1024] of string;
  number, row: string;
  cases, n, k, x, y, i, count: integer;
begin
  readln(cases);
  for cases := cases downto 1 do
  begin
    readln(number);
    readln(n, k);
    for y := 1 to k do
    begin
      readln(row);
      for x := 1 to 32 do small[y] := small[y] shl 1 or ord(row[x] = '#');
    end;
    for y := 1 to n do readln(large[y]);
    count := 0;
    for x := 1 to 255 do
    begin
      for y := 1 to n do runs[y] := runs[y] shl 1 or ord(large[y][x] = '#');
      if x >= 32 then
        for y := 0 to n - k do
        begin
          i := 1;
          while (i <= k) and (runs[y + i] = small[i]) do inc(i);
          if i > k then inc(count);
        end;
    end;
    writeln(number, ': ', count);
  end;
end.
