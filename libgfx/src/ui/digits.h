/* Seven-segment characters, one at a time. */
#ifndef GFX_DIGITS_H
#define GFX_DIGITS_H

#include "widget.h"

enum {
    GFX_DIGITS_LEAST_HEIGHT = 7,
};

/* From one character's left edge to the next one's. */
int gfx_digit_advance(int height, char character);

/* Whether segments can show all of `text`. */
bool gfx_digits_can_show(const char *text);

#endif
