import sys


def extend(pattern, f, k, letter):
    while k > 0 and pattern[k] != letter:
        k = f[k - 1]
    return k + 1 if pattern[k] == letter else 0


def table(pattern):
    f = [0] * len(pattern)
    for i in range(1, len(pattern)):
        f[i] = extend(pattern, f, f[i - 1], pattern[i])
    return f


def search(text, pattern, f):
    shifts, k = [], 0
    for i, letter in enumerate(text):
        k = extend(pattern, f, k, letter)
        if k == len(pattern):
            shifts.append(i + 1 - k)
            k = f[k - 1]
    return shifts


for _ in range(int(input())):
    number, text, pattern = input(), input(), input()
    f = table(pattern)
    print(number + ":", *(search(text, pattern, f) or [-1]), "|", *f)
