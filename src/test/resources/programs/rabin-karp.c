#include <stdio.h>
#include <string.h>

char text[100001], pattern[100001];
int hits[100001];

int main(void) {
    int cases, number;
    long long q, d = 10;
    scanf("%d", &cases);
    while (cases--) {
        scanf("%d %s %s %lld", &number, text, pattern, &q);
        int n = strlen(text), m = strlen(pattern), found = 0, count = 0;
        long long h = 1, p = 0, t = 0;
        for (int i = 0; i < m; i++) {
            if (i) h = h * d % q;
            p = (p * d + pattern[i] - 'a') % q;
            t = (t * d + text[i] - 'a') % q;
        }
        printf("%d:", number);
        for (int s = 0; s + m <= n; s++) {
            if (t == p) {
                hits[count++] = s;
                if (strncmp(text + s, pattern, m) == 0) {
                    printf(" %d", s);
                    found = 1;
                }
            }
            t = (d * (t - (text[s] - 'a') * h) + text[s + m] - 'a') % q;
            if (t < 0) t += q;
        }
        printf(found ? " |" : " -1 |");
        for (int i = 0; i < count; i++) printf(" %d", hits[i]);
        printf(count ? "\n" : " -1\n");
    }
    return 0;
}
