/*
 * How a display's parts fit together.
 *
 * The "image" is the canvas with a quarter turn undone: u runs along the glass's columns and v
 * along its lines, so a turned canvas has x = v and y = u. Every other part of an orientation is a
 * mirror, done by the chip if it can and by the packer if not.
 *
 * One buffer serves every message. A run's commands sit at GFX_COMMANDS_AT and its data at
 * GFX_PRIVATE_HEAD; a longer script takes the data's place.
 */
#ifndef GFX_DISPLAY_INTERNAL_H
#define GFX_DISPLAY_INTERNAL_H

#include "gfx/display.h"

#include "../internal/framing.h"

typedef int_fast16_t gfx_dots_t;

enum {
    GFX_COMMANDS_AT = 12,
    GFX_COMMANDS_END = 24,
    GFX_MIRROR_BOTH = GFX_MIRROR_X | GFX_MIRROR_Y,
    GFX_TURNED = 4, /* In `orientation`, beside the mirror flags. */
};

/* Bits of `due`, above the GFX_CHANGED_ ones. */
enum {
    GFX_DUE_SETTINGS = 0x01F,
    GFX_DUE_SHOW = 0x020,
    GFX_DUE_RESYNC = 0x040,
    GFX_DUE_START = 0x080,
    GFX_DUE_REWRITE = 0x100,
    GFX_DUE_HIDDEN_PAGES = 0x200,
    GFX_DUE_ICON_ROW = 0x400,
};

/* A flush passes through these in order, and again if anything changed meanwhile. */
typedef enum {
    GFX_STAGE_IDLE,
    GFX_STAGE_APPLY,
    GFX_STAGE_PLAN,
    GFX_STAGE_PIXELS,
    GFX_STAGE_SPARE,
    GFX_STAGE_SHOW,
    GFX_STAGE_FINISH,
} gfx_stage_t;

/* Where one chip's share of the image lies in its RAM. All in dots. */
typedef struct gfx_placement {
    uint8_t chip_mirror, packer_mirror;
    gfx_dots_t left, width;  /* The share, in u. */
    gfx_dots_t column, line; /* Its corner in RAM. */
    gfx_dots_t first_line;   /* See gfx_script_t. */
} gfx_placement_t;

struct gfx_layout {
    uint8_t depth;
    uint8_t column_shift; /* Dots in a column, */
    uint8_t page_shift;   /* lines in a page, */
    uint8_t unit_shift;   /* and bytes in a column of one page, as powers of two. */
    /* Packs `display->run`. It may spoil 7 bytes on either side. */
    void (*pack)(const gfx_display_t *display, const gfx_placement_t *placement, uint8_t *out);
};

/* Chooses what pixels to send. */
typedef struct gfx_planner {
    /* Optional: called as each pass begins. */
    void (*begin)(gfx_display_t *display);
    /* Loads the next message; false when the pass is over. */
    bool (*next)(gfx_display_t *display);
    /* Takes back the message last loaded. */
    void (*undo)(gfx_display_t *display);
} gfx_planner_t;

static inline uint8_t *gfx_display_data(const gfx_display_t *display)
{
    return display->message.buffer + GFX_PRIVATE_HEAD;
}

static inline bool gfx_layout_has_windows(const gfx_layout_t *layout)
{
    return layout->page_shift == 0;
}

/* display.c */
gfx_status_t gfx_display_set_up(gfx_display_t *display, const gfx_display_config_t *config,
                                uint8_t strip_rows);
void gfx_display_shape_canvas(gfx_display_t *display);
void gfx_display_place(const gfx_display_t *display, uint_fast8_t chip, gfx_placement_t *placement);

/* script.c: a script on the buffer from `at` to `end`, for one chip. */
void gfx_script_begin(gfx_script_t *script, const gfx_display_t *display, size_t at, size_t end);
void gfx_script_aim(gfx_script_t *script, const gfx_display_t *display, uint_fast8_t chip);
/* Starts playing a script begun at GFX_PRIVATE_HEAD; false if it overflowed. */
bool gfx_script_load(gfx_display_t *display, const gfx_script_t *script);
/* Plays a record: fills in `step`, or leaves it GFX_STEP_DONE and perhaps loads a message. */
void gfx_script_play(gfx_display_t *display, gfx_step_t *step);

/* run.c */
void gfx_run_begin(gfx_script_t *script, const gfx_display_t *display);
/* Makes a message of the script's commands, and of no data. */
void gfx_run_load_commands(gfx_display_t *display, const gfx_script_t *script);
/* Makes a message of `display->run`, whose bytes are in the buffer, after the script's commands. */
void gfx_run_load(gfx_display_t *display, gfx_script_t *script);
/* The same for a run that needs nothing but its address. */
void gfx_run_load_alone(gfx_display_t *display);

/* cells.c: packs the next dirty piece into the buffer as `display->run`; false after the last. */
bool gfx_cells_pack_next(gfx_display_t *display);
extern const gfx_planner_t gfx_planner_cells;

/*
 * spare.c: these put the next piece of RAM that the canvas does not cover into the buffer, as
 * `display->run`; false after the last. The first is all that is needed until a program uses icons
 * or scrolling.
 */
bool gfx_spare_blank_icons(gfx_display_t *display);
bool gfx_spare_next(gfx_display_t *display);

/* turned.c */
void gfx_pack_turned(const gfx_display_t *display, const gfx_placement_t *placement, uint8_t *out);

/* flush.c */
void gfx_display_cut(gfx_display_t *display, gfx_step_t *step);

#endif
