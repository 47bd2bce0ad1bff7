/* Widgets on a display that is wired to a chip model. A test has one stage. */
#ifndef TEST_STAGE_H
#define TEST_STAGE_H

#include "gfx/ui.h"
#include "rig.h"

extern gfx_ui_t ui;

/* Starts a blank panel. It has no shadow, so whatever a widget paints is sent. */
void stage_open(const gfx_panel_t *panel);
void stage_mono(void);
void stage_gray(void);

/* Flushes, checks the glass against the canvas, and returns the bytes on the wire. */
uint64_t stage_flush(void);

/* Flushes, and returns the glass inside `box` as rows of characters, as for expect_picture(). */
const char *glass_in(gfx_rect_t box);

/* The glass is `expected` inside `box`, and blank outside it. */
void expect_glass(gfx_rect_t box, const char *expected);

/* The same for the whole panel, and after drawing a menu. */
const char *all_glass(void);
const char *menu_picture(gfx_menu_t *menu);

/* A key's initial, from "udobtlre", or its capital for a repeat. Other characters are typed. */
gfx_key_t key_named(char letter);

/* `keys`, `count` times over. */
const char *times(int count, const char *keys);

/* Presses each of `keys`, and returns the last one's event. */
gfx_event_t press_menu(gfx_menu_t *menu, const char *keys);

#endif
