/* What Solomon Systech's OLED controllers have in common. */
#ifndef GFX_SIM_SOLOMON_H
#define GFX_SIM_SOLOMON_H

#include "../model.h"

void gfx_solomon_column_window_set(chip_t *chip);
void gfx_solomon_page_window_set(chip_t *chip);
void gfx_solomon_scrolling_set(chip_t *chip);
void gfx_solomon_check_not_scrolling(chip_t *chip);

/* These two also keep the command lock, on a chip that has one. */
bool gfx_solomon_accept_command(chip_t *chip);
bool gfx_solomon_accept_data(chip_t *chip);

uint8_t gfx_solomon_status(chip_t *chip);
void gfx_solomon_before_power_off(chip_t *chip);

/* For a table of pulse widths for the levels from 1 up. */
void gfx_solomon_check_gray_table(chip_t *chip, const uint8_t widths[FULL_LEVEL]);
void gfx_solomon_weigh_levels(const chip_t *chip, unsigned widths[LEVELS]);

/* For a chip whose COM re-map scans from the last multiplexed line, not from the last COM. */
int gfx_solomon_line_on_com(const chip_t *chip, int com);

#endif
