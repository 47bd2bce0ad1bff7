#include "notice.h"

#include <stdlib.h>
#include <string.h>

#include "text_file.h"

static void add_line(char *start, const char *text, size_t longest)
{
    char *to = start;
    bool after_space = false;
    for (; *text; text++) {
        if ((uint8_t)*text <= ' ') {
            after_space = to != start;
            continue;
        }
        if ((size_t)(to - start) >= longest && ((uint8_t)*text & 0xC0) != 0x80) {
            to = stpcpy(to, "...");
            break;
        }
        if (after_space) {
            *to++ = ' ';
        }
        after_space = false;
        if (strncmp(text, "\xC2\xA9", 2) == 0) {
            to = stpcpy(to, "(c)"); /* Generated C is ASCII. */
            text++;
        } else {
            *to++ = *text;
        }
    }
    stpcpy(to, to != start ? "\n" : "");
}

bool gfx_notice_add(char *notice, const char *text, size_t longest)
{
    enum {
        MOST_OVERRUN = sizeof " ......\n"
    };
    const size_t used = strlen(notice);
    if (!text) {
        return true;
    }
    if (used + longest + MOST_OVERRUN >= GFX_NOTICE_BYTES) {
        return false;
    }
    /* Bitmap and PostScript fonts do not say how their strings are encoded. */
    char *utf8 = NULL;
    if (gfx_text_argument_decode(text, "", NULL, &utf8, NULL, NULL) != GFX_OK) {
        utf8 = gfx_text_to_utf8((const uint8_t *)text, strlen(text), "ISO-8859-1");
    }
    add_line(notice + used, utf8 ? utf8 : "", longest);
    free(utf8);
    return true;
}

void gfx_notice_add_name(char *notice, const char *family, const char *style)
{
    char name[GFX_LONGEST_NAME];
    snprintf(name, sizeof name, "%s %s", family ? family : "Unnamed", style ? style : "");
    gfx_notice_add(notice, name, GFX_LONGEST_NAME);
}
