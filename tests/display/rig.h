/* A display wired to a chip model through a bus that can be made to fail. */
#ifndef TEST_RIG_H
#define TEST_RIG_H

#include "gfx/chip.h"
#include "gfx/display.h"
#include "gfx/draw.h"
#include "gfx/sim.h"
#include "support.h"

typedef struct {
    const gfx_panel_t *panel;
    const gfx_framing_t *framing; /* Null for the panel's first. */
    uint8_t depth;
    uint16_t max_transfer;
    bool shadow;
    bool no_reset_pin;
    uint8_t strip_rows;
    gfx_draw_callback_t draw;
    void *draw_context;
} rig_config_t;

typedef struct {
    rig_config_t config;
    gfx_display_t display;
    gfx_canvas_t *canvas;
    gfx_sim_t *sim;
    gfx_bus_t model, bus;
    uint8_t *memory, *shadow;

    /* What the glass should show. Change them together with the display's settings. */
    gfx_rotation_t rotation;
    uint8_t mirror, scroll;
    bool invert, all_on, dark;

    int32_t writes_until_failure; /* Negative for never. */
    bool fails_half_way;
    uint8_t held_chips; /* Those that the last transfer left selected. */
    size_t writes;
} rig_t;

extern const gfx_framing_t *const all_framings[6];

bool panel_has(const gfx_panel_t *panel, const gfx_framing_t *framing);

/* The smallest `max_transfer` that the panel's first bus takes. */
uint16_t least_transfer(const gfx_panel_t *panel);

/* Sends nothing. Memory is exactly as much as the macros ask for, so that ASan sees overruns. */
void rig_open(rig_t *rig, rig_config_t config);
void rig_close(rig_t *rig);

const char *rig_name(const rig_t *rig);
void rig_orient(rig_t *rig, gfx_rotation_t rotation, uint8_t mirror);

/* A chip that cannot do it has to say so. */
void rig_set_all_on(rig_t *rig, bool all_on);

/* A register of the model, by its name in gfx_sim_settings(). */
int rig_register(rig_t *rig, const char *name);

/* Sets the display up anew on the same model, as the program's next run would. */
void rig_run_again(rig_t *rig);

/* Flushes, and returns the bytes on the wire. */
uint64_t rig_flush(rig_t *rig);

/* The model's glass shows `canvas`, and it has seen no misuse. */
void rig_expect_glass(rig_t *rig, const gfx_canvas_t *canvas);
void rig_flush_and_check(rig_t *rig);

/* Gives every dot a random level. */
void draw_noise(gfx_canvas_t *canvas, uint32_t *seed);
/* A few dots, lines and boxes, partly off the canvas. */
void draw_random_marks(gfx_canvas_t *canvas, uint32_t *seed);

#endif
