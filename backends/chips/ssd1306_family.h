/* The SSD1306's commands and sequences, which other black and white OLED controllers share. */
#ifndef GFX_CHIPS_SSD1306_FAMILY_H
#define GFX_CHIPS_SSD1306_FAMILY_H

#include "common.h"

enum {
    ADDRESSING_MODE = 0x20,
    MODE_PAGES = 0x02, /* Whose addresses are the shortest. */
    STOP_SCROLLING = 0x2E,
    START_LINE = 0x40,
    CONTRAST = 0x81,
    SEGMENT_REMAP = 0xA0,
    ENTIRE_DISPLAY = 0xA4,
    INVERSE = 0xA6,
    MULTIPLEX = 0xA8,
    DC_DC = 0xAD, /* This and the next two are Sino Wealth's. */
    DC_DC_OFF = 0x8A,
    END_MODIFY = 0xEE,
    DISPLAY = 0xAE,
    COM_SCAN = 0xC0,
    COM_SCAN_REVERSE = 0x08,
    DISPLAY_OFFSET = 0xD3,
    CLOCK = 0xD5,
    PRECHARGE = 0xD9,
    COM_PINS = 0xDA,
    PINS_SEQUENTIAL = 0x02,
    PINS_ALTERNATE = 0x12,
    VCOMH = 0xDB,
    NOP = 0xE3,
};

/* The chip scans, and reverses, only as many lines as the screen has, counted from COM0. */
static inline gfx_status_t gfx_ssd1306_check_lines(const gfx_panel_t *panel)
{
    return panel->first_com || panel->height < 16 ? GFX_ERROR_PANEL : GFX_OK;
}

/* The same as a `check`. */
gfx_status_t gfx_ssd1306_check(const gfx_panel_t *panel, const gfx_settings_t *settings);

/* Resets the chip, turns it off, and has its `resync` set it up. */
void gfx_ssd1306_start(gfx_script_t *script);

/* The timing and drive settings that each chip's `resync` sends. */
void gfx_ssd1306_send_drive(gfx_script_t *script, uint8_t clock, uint8_t precharge, uint8_t vcomh);

/* Has the chip scan the screen's lines. */
void gfx_ssd1306_send_lines(gfx_script_t *script, bool sequential_com);

void gfx_ssd1306_apply(gfx_script_t *script, uint8_t changed);

/* Display off is also sleep. */
void gfx_ssd1306_show(gfx_script_t *script);

/* The members of gfx_chip_t that are the same for the whole family. */
#define GFX_SSD1306_FAMILY(setup)                                                                  \
    .layout = &gfx_layout_pages, .max_contrast = 255, .i2c_address = 0x3C,                         \
    .start = gfx_ssd1306_start, .address = gfx_address_page_and_nibbles, GFX_SUPPLY_SETUP(setup)

#define GFX_SSD1306_FEATURES                                                                       \
    (GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON | GFX_CHIP_SCROLL | \
     GFX_CHIP_PLACES_LINES)

#endif
