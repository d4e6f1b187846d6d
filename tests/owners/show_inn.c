/* Prints what INN's library finds in a file, with NUL after each string: all its words, or the
 * parameter k. INN installs no header for the simple parser. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

typedef struct word {
    int type;
    char *text;
} word;

void *CONFfopen(const char *path);
word *CONFgettoken(word *keywords, void *file);
void *config_parse_file(const char *path, ...);
bool config_param_string(void *group, const char *name, const char **value);

int main(int count, char **arguments)
{
    if (count != 3)
        return 2;
    if (strcmp(arguments[1], "words") == 0) {
        void *file = CONFfopen(arguments[2]);
        for (const word *next; file && (next = CONFgettoken(NULL, file));)
            printf("%s%c", next->text, 0);
        return 0;
    }
    void *root = config_parse_file(arguments[2], NULL);
    const char *value;
    if (root && config_param_string(root, "k", &value))
        printf("%s%c", value, 0);
    return 0;
}
