/*
 * The screens of made-up products. They are firmware, with no heap, files or printf, so the same
 * source runs on a desktop, on a Cortex-M0 and in a browser.
 */
#ifndef DEMO_APP_H
#define DEMO_APP_H

#include "gfx/display.h"
#include "gfx/ui.h"

enum {
    APP_TICK_MS = 100,
};

typedef struct {
    void (*start)(gfx_display_t *display, const gfx_panel_t *panel); /* Once in a program's run. */
    void (*key)(gfx_key_t key); /* With GFX_KEY_TICK every APP_TICK_MS. */
    void (*draw)(void);         /* Before each flush, and in a strip's callback. */
} app_t;

/* A settings menu in Chinese. */
extern const app_t menu_app;

/* A prepayment electricity meter, at its best on 192x32 pixels. */
extern const app_t meter_app;

/* A handheld pressure gauge, at its best on 160x100 pixels in 16 grays. It needs a qr_encode(). */
extern const app_t instrument_app;

#endif
