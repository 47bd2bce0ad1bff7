/* Made-up data for the products, and text without printf. */
#ifndef DEMO_RECORDS_H
#define DEMO_RECORDS_H

#include <stdint.h>

/* From 0 to 32,767, and always the same for one index. */
int32_t made_up(uint32_t index);

/* Each writes at `to`, with a NUL, and returns where that is. */
char *put_text(char *to, const char *text);

/* With zeros up to `width` characters. */
char *put_number(char *to, int32_t value, uint8_t width, uint8_t decimals);

/* The date that lies `days` before 2025-03-13. */
char *put_day_before(char *to, uint16_t days);

#endif
