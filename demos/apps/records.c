#include "records.h"

#include "gfx/text.h"

int32_t made_up(uint32_t index)
{
    const uint32_t mixed = (index + 1) * UINT32_C(2654435761);
    return (int32_t)((mixed ^ mixed >> 13) * UINT32_C(2654435761) >> 17);
}

char *put_text(char *to, const char *text)
{
    while ((*to = *text++)) {
        to++;
    }
    return to;
}

char *put_number(char *to, int32_t value, uint8_t width, uint8_t decimals)
{
    const gfx_number_format_t format = {.decimals = decimals, .width = width, .zero_pad = true};
    char text[GFX_NUMBER_BYTES];
    return put_text(to, gfx_text_from_number(text, sizeof text, value, &format));
}

/* Years start in March here, so that a leap day comes last. Right from 1900-03-01 on. */
char *put_day_before(char *to, uint16_t days)
{
    const int32_t since_1900 = 45668 - days;
    const int32_t year = (4 * since_1900 + 3) / 1461;
    const int32_t day = since_1900 - 1461 * year / 4;
    const int32_t month = (5 * day + 2) / 153;
    to = put_text(put_number(to, 1900 + year + (month >= 10), 4, 0), "-");
    to = put_text(put_number(to, (month + 2) % 12 + 1, 2, 0), "-");
    return put_number(to, day - (153 * month + 2) / 5 + 1, 2, 0);
}
