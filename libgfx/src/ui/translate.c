#include "gfx/ui/core.h"

const char *gfx_translate(const gfx_translation_t *table, const char *text)
{
    for (; text && table && table->text; table++) {
        size_t same = 0;
        while (text[same] && text[same] == table->text[same]) {
            same++;
        }
        if (text[same] == table->text[same] && table->translation) {
            return table->translation;
        }
    }
    return text;
}
