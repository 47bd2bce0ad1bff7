/**
 * @file The insides of a display, here only so that callers can allocate one. Nothing in this file
 * is API: any release may change it.
 */
#ifndef GFX_DISPLAY_STATE_H
#define GFX_DISPLAY_STATE_H

#include "gfx/chip.h"

#define GFX_PRIVATE_MAX(a, b) ((a) + ((b) > (a)) * ((b) - (a)))
#define GFX_PRIVATE_EITHER_WAY(bytes, width, height, depth)                                        \
    GFX_PRIVATE_MAX(bytes(width, height, depth), bytes(height, width, depth))
#define GFX_PRIVATE_DIRTY(width, height, depth)                                                    \
    GFX_CANVAS_BYTES(((width) + 7) / 8, ((height) + 7) / 8, 1)

/* Room before and after a run's bytes, for framing and for the packer's whole blocks. */
#define GFX_PRIVATE_HEAD 20
#define GFX_PRIVATE_TAIL 7

/*
 * On AVR the buffer may be lean: just GFX_SCRIPT_BYTES, however wide the panel is. A 1-bit chip on
 * I2C can do with what fits one transfer of Arduino's Wire. Its scripts then borrow some of the
 * room on both sides, and must be short.
 */
#ifdef __AVR__
#define GFX_PRIVATE_CAN_BE_LEAN 1
#else
#define GFX_PRIVATE_CAN_BE_LEAN 0
#endif
#define GFX_PRIVATE_LEAN_BUFFER 31
#define GFX_PRIVATE_LEAN_SCRIPT 53

/* Everything but the pixels: the dirty map, and a buffer for a script or for eight lines. */
#define GFX_PRIVATE_BYTES(width, height, depth)                                                    \
    (GFX_PRIVATE_EITHER_WAY(GFX_PRIVATE_DIRTY, width, height, depth) + GFX_PRIVATE_HEAD +          \
     GFX_PRIVATE_MAX((size_t)(width) * (depth), GFX_SCRIPT_BYTES) + GFX_PRIVATE_TAIL)

#define GFX_PRIVATE_SHADOW(width, height, depth)                                                   \
    ((size_t)(width) * (((size_t)(height) + 14) / 8) * (depth))

/* The flush: what the chip has yet to be told, and how far a pass has come. */
struct gfx_private_flush {
    uint8_t stage;      /* A gfx_flush_stage_t. */
    uint8_t power;      /* The chip's gfx_power_t; when in doubt, the deepest that it may be in. */
    uint8_t next_power; /* What that is once this pass has ended well. */
    uint8_t pending;    /* GFX_CHANGED_ and GFX_PENDING_ bits that no stage has taken yet, */
    uint8_t stale;      /* and GFX_STALE_ bits. */
    uint8_t sending;    /* Those that this stage took, so that a failure can put them back. */
};

/* The script player: the records left to play, as offsets into the buffer. */
struct gfx_private_player {
    uint8_t at, end;
};

/* Where the chip that is being addressed has its share of the image. All in dots. */
struct gfx_private_placement {
    uint8_t mirror; /* The chip applies the GFX_MIRROR_ flags that it can; the packer the rest. */
    uint8_t first_line; /* See gfx_script_t. */
    uint16_t column;    /* The RAM column of the share's corner. */
};

/* The cell cursor: a stretch of dirty cells that is being cut into pieces. */
struct gfx_private_cell_cursor {
    uint8_t band;       /* Its row of cells; for hidden pages, the page. */
    uint8_t next_line;  /* The RAM line at which this piece goes on into another page, or 0. */
    uint16_t from, to;  /* What is left of the stretch, in dots. */
    uint16_t piece_end; /* Where the piece that starts at `from` ends. */
};

/* How far the sending of a shadow's stale units has come. */
struct gfx_private_shadow_cursor {
    uint8_t chip, page; /* Where the search for the next run begins, */
    uint16_t column;    /* counted from the chip's first unit. */
    bool vertical;      /* This pass goes down columns. */
    bool walking;       /* The chip has been switched to vertical addressing. */
};

/* The shadow: a copy of the chips' RAM. */
struct gfx_private_shadow {
    uint8_t *memory;             /* Null if there is none. */
    unsigned addressing : 4;     /* A gfx_addressing_t. */
    unsigned full_address : 4;   /* Command bytes that point at a page and a column, */
    unsigned column_address : 4; /* at a column alone, */
    unsigned walk : 4;           /* and that switch vertical addressing. */
};

struct gfx_private_piece;

/* Strip mode. All zero on a display that keeps its whole canvas. */
struct gfx_private_strips {
    uint8_t rows;  /* The most image lines that fit in memory. */
    uint8_t first; /* Of those that are there, unless the canvas is `invalidated`. */
    /* Brings a piece's lines into memory, and has its `top` count from there. */
    void (*load)(gfx_display_t *display, struct gfx_private_piece *piece);
    void (*draw)(gfx_canvas_t *canvas, void *context); /* The application's. */
    void *context;
};

/* The framing's part: commands, then data, on their way into transfers. */
struct gfx_private_message {
    uint8_t chips;    /* Who gets them. */
    uint8_t ready;    /* The chips that were seen not busy in this pass. */
    uint8_t progress; /* The BUSY poll's or the dialect's own. Each pass starts it from zero. */
    uint16_t command_count, data_count;
    uint8_t *commands, *data;
    uint8_t *buffer; /* Holds both. */
};

/*
 * Small members come first, where a Cortex-M0 reaches them in one instruction. Optional features
 * are reached through pointers that their own calls set, so that the linker can drop them.
 */
struct gfx_display {
    struct gfx_private_flush flush;
    struct gfx_private_player player;
    union { /* Each stage starts its own from zero. */
        struct gfx_private_cell_cursor cells;
        struct gfx_private_shadow_cursor shadow;
    } cursor;
    gfx_run_t run;    /* The RAM that the buffer's data is for. */
    uint16_t counter; /* The column where that run left the chip's address; 0 if that is unknown. */
    uint8_t orientation;                    /* GFX_MIRROR_ flags and GFX_TURNED. */
    struct gfx_private_placement placement; /* Of `run.chip`. */
    uint16_t capacity;                      /* Bytes of data that the buffer holds. */
    struct gfx_private_message message;
    const gfx_panel_t *panel; /* Null if set-up failed. */
    const gfx_bus_t *bus;
    const struct gfx_private_planner *planner;  /* Null if dirty cells are sent as they are. */
    const struct gfx_private_turned *turned;    /* Null unless the canvas is turned by a quarter. */
    bool (*next_spare)(gfx_display_t *display); /* Null until icons or scrolling are used. */
    struct gfx_private_strips strips;
    gfx_canvas_t canvas;
    gfx_settings_t settings;
    struct gfx_private_shadow shadow;
};

#endif
