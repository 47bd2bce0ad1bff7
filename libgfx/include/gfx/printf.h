/**
 * @file Text from a printf format, for programs whose C library has vsnprintf().
 *
 * All of it is in this header, so that the library itself stays freestanding.
 */
#ifndef GFX_PRINTF_H
#define GFX_PRINTF_H

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "gfx/text.h"

/** The size of the text buffer on the stack. To change it, define it (4 or more) first. */
#ifndef GFX_PRINTF_BYTES
#define GFX_PRINTF_BYTES 96
#endif

/**
 * Like gfx_draw_text(), with the text made by vsnprintf(). A text too long for GFX_PRINTF_BYTES
 * ends in "...", which splits neither a character nor a number.
 */
#ifdef __GNUC__
__attribute__((format(printf, 6, 7), unused))
#endif
static inline gfx_coord_t
gfx_draw_printf(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x, gfx_coord_t y,
                gfx_ink_t ink, const char *format, ...)
{
    char text[GFX_PRINTF_BYTES];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (length >= GFX_PRINTF_BYTES) {
        static const char in_number[] = "0123456789.,:/+-";
        size_t end = sizeof text - sizeof "...";
        while (end && ((text[end] & 0xC0) == 0x80 ||
                       (strchr(in_number, text[end]) && strchr(in_number, text[end - 1])))) {
            end--;
        }
        memcpy(text + end, "...", sizeof "...");
    }
    return gfx_draw_text(canvas, font, x, y, length < 0 ? "" : text, ink);
}

#endif
