#include "common.h"

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    PAGE = 0xB0,
    COLUMN_RANGE = 0x15,
    ROW_RANGE = 0x75,
};

void gfx_address_page_and_nibbles(gfx_script_t *script, const gfx_run_t *run)
{
    if (!run->same_page) {
        gfx_script_command(script, (uint8_t)(PAGE + run->page));
    }
    gfx_script_command(script, (uint8_t)(COLUMN_HIGH + (run->column >> 4)));
    gfx_script_command(script, (uint8_t)(COLUMN_LOW + (run->column & 15)));
}

void gfx_address_window(gfx_script_t *script, const gfx_run_t *run)
{
    gfx_script_set(script, COLUMN_RANGE, (uint8_t)run->column);
    gfx_script_command(script, (uint8_t)(run->column + run->columns - 1));
    /* A window that has been filled leaves the row pointer back at its top. */
    if (!run->same_page) {
        gfx_script_set(script, ROW_RANGE, run->page);
        gfx_script_command(script, (uint8_t)(run->page + run->pages - 1));
    }
}

bool gfx_is_gray_table(const uint8_t *grays, size_t count, uint8_t widest)
{
    const uint8_t last = grays[count - 1];
    for (size_t i = 1; i < count; i++) {
        if (last ? grays[i - 1] >= grays[i] : grays[i - 1] != 0) {
            return false;
        }
    }
    return last <= widest;
}
