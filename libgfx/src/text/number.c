#include <string.h>

#include "gfx/text.h"

enum {
    MAX_DECIMALS = 9,
    MAX_FRACTION_BITS = 28, /* Ten times a fraction still fits 32 bits. */
    WHOLE_DIGITS = 10,
};

/* By subtraction, since small processors divide in a library routine. */
static void put_whole(uint8_t *digits, uint32_t value)
{
    static const uint32_t powers[WHOLE_DIGITS] GFX_FLASH = {
        1000000000, 100000000, 10000000, 1000000, 100000, 10000, 1000, 100, 10, 1};
    for (unsigned i = 0; i < WHOLE_DIGITS; i++) {
        uint32_t power = 0;
        gfx_flash_copy(&power, &powers[i], sizeof power);
        for (digits[i] = 0; value >= power; value -= power) {
            digits[i]++;
        }
    }
}

/* Returns the number of digits, leading zeros included. Halves round away from zero. */
static unsigned put_digits(uint8_t *digits, uint32_t magnitude, const gfx_number_format_t *format)
{
    const unsigned bits = format->fraction_bits;
    put_whole(digits, magnitude >> bits);
    if (bits == 0) {
        return WHOLE_DIGITS;
    }
    const uint32_t mask = (UINT32_C(1) << bits) - 1;
    const unsigned count = WHOLE_DIGITS + (unsigned)format->decimals;
    for (unsigned i = WHOLE_DIGITS; i < count; i++) {
        magnitude = (magnitude & mask) * 10;
        digits[i] = (uint8_t)(magnitude >> bits);
    }
    if ((magnitude & mask) > mask / 2) {
        for (unsigned i = count - 1; ++digits[i] == 10 && i; i--) {
            digits[i] = 0;
        }
    }
    return count;
}

static bool write_number(char *to, size_t size, int32_t value, const gfx_number_format_t *format)
{
    uint8_t digits[WHOLE_DIGITS + MAX_DECIMALS];
    const uint32_t magnitude = value < 0 ? 0 - (uint32_t)value : (uint32_t)value;
    const unsigned count = put_digits(digits, magnitude, format);
    const unsigned point = count - format->decimals;
    unsigned first = 0;
    while (first < count && digits[first] == 0) {
        first++;
    }
    const bool is_negative = value < 0 && first < count;
    const bool has_sign = is_negative || format->plus;
    first = first < point ? first : point - 1;
    const size_t length = count - first + (point < count ? 1U : 0U) + (has_sign ? 1U : 0U);
    const size_t padding = format->width > length ? format->width - length : 0;
    if (length + padding >= size) {
        return false;
    }
    memset(to, format->zero_pad ? '0' : ' ', padding + 1);
    if (has_sign) {
        to[format->zero_pad ? 0 : padding] = is_negative ? '-' : '+';
    }
    to += padding + (has_sign ? 1 : 0);
    for (unsigned i = first; i < count; i++) {
        if (i == point) {
            *to++ = '.';
        }
        *to++ = (char)('0' + digits[i]);
    }
    *to = '\0';
    return true;
}

char *gfx_text_from_number(char *buffer, size_t size, int32_t value,
                           const gfx_number_format_t *format)
{
    static const gfx_number_format_t plain = {0};
    format = format ? format : &plain;
    if (size && (format->decimals > MAX_DECIMALS || format->fraction_bits > MAX_FRACTION_BITS ||
                 !write_number(buffer, size, value, format))) {
        memset(buffer, '#', size - 1);
        buffer[size - 1] = '\0';
    }
    return buffer;
}
