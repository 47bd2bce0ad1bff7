#include "host.h"

#include <string.h>

static bool is_word_character(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

static bool is_keyword(const char *name)
{
    static const char *const keywords[] = {
        "asm",    "auto",     "bool",    "break",    "case",   "char",     "class",
        "const",  "continue", "default", "delete",   "do",     "double",   "else",
        "enum",   "extern",   "false",   "float",    "for",    "goto",     "if",
        "inline", "int",      "long",    "main",     "new",    "register", "restrict",
        "return", "short",    "signed",  "sizeof",   "static", "struct",   "switch",
        "true",   "typedef",  "union",   "unsigned", "void",   "volatile", "while",
    };
    for (size_t i = 0; i < sizeof keywords / sizeof keywords[0]; i++) {
        if (strcmp(name, keywords[i]) == 0) {
            return true;
        }
    }
    return false;
}

bool gfx_c_is_identifier(const char *name)
{
    for (const char *at = name; *at; at++) {
        if (!is_word_character(*at)) {
            return false;
        }
    }
    return *name && (*name < '0' || *name > '9') && !is_keyword(name);
}

void gfx_c_identifier_from_path(const char *path, char *name, size_t size)
{
    const char *const base = gfx_file_name(path);
    const char *const dot = strrchr(base, '.');
    char stem[256] = "";
    size_t used = 0;
    for (const char *at = base; *at && at != dot && used + 1 < sizeof stem; at++) {
        if (is_word_character(*at)) {
            stem[used++] = *at;
        } else if (used && stem[used - 1] != '_') {
            stem[used++] = '_';
        }
    }
    const char *const prefix = gfx_c_is_identifier(stem) ? "" : used ? "asset_" : "asset";
    snprintf(name, size, "%s%s", prefix, stem);
}

void gfx_c_write_comment(FILE *stream, const char *text)
{
    fputs("/*\n * ", stream);
    uint8_t previous = ' ';
    for (const uint8_t *at = (const uint8_t *)text; *at; previous = *at++) {
        /* Pairs that open or close a comment, or begin a trigraph, are drawn apart. */
        if ((previous == '*' && *at == '/') || (previous == '/' && *at == '*') ||
            (previous == '?' && *at == '?')) {
            fputc(' ', stream);
        }
        if (*at == '\n') {
            fputs("\n * ", stream);
        } else if (*at < 0x20 || *at >= 0x7F || *at == '\\') {
            /* ASCII only: a backslash splices lines, and compilers disagree on code pages. */
            fprintf(stream, "\\x%02x", *at);
        } else {
            fputc(*at, stream);
        }
    }
    fputs("\n */\n", stream);
}

void gfx_c_write_bytes(FILE *stream, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        const bool ends_line = i % 16 == 15 || i + 1 == size;
        fprintf(stream, "%s0x%02x,%s", i % 16 ? " " : "    ", bytes[i], ends_line ? "\n" : "");
    }
}
