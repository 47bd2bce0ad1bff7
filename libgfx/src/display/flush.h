/* The state of a flush, for the calls that give it work. */
#ifndef GFX_FLUSH_H
#define GFX_FLUSH_H

/* Bits of `pending`, above the GFX_CHANGED_ ones. */
enum {
    GFX_PENDING_SETTINGS = 0x1F,
    GFX_PENDING_SHOW = 0x20,
    GFX_PENDING_RESYNC = 0x40,
    GFX_PENDING_START = 0x80,
    /* Every command that can be sent to a running chip. */
    GFX_PENDING_RECOVERY = GFX_PENDING_RESYNC | GFX_PENDING_SETTINGS | GFX_PENDING_SHOW,
};

/* Bits of `stale`: the RAM that has to be written again. None is GFX_CHANGED_SCROLL's. */
enum {
    GFX_STALE_ICON_ROW = 0x01,
    GFX_STALE_HIDDEN_PAGES = 0x04,
    GFX_STALE_SPARE = GFX_STALE_ICON_ROW | GFX_STALE_HIDDEN_PAGES,
    GFX_STALE_EVERYTHING = 0x08,
};

/* A flush passes through these in order, and again if anything changed meanwhile. */
typedef enum {
    GFX_STAGE_IDLE,
    GFX_STAGE_PREPARE,
    GFX_STAGE_APPLY,
    GFX_STAGE_PIXELS,
    GFX_STAGE_SPARE,
    GFX_STAGE_STOP, /* Only on the way to power-off, in place of all before it. */
    GFX_STAGE_SHOW,
} gfx_flush_stage_t;

#endif
