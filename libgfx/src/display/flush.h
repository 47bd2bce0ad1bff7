/* The state of a flush, for the calls that give it work. */
#ifndef GFX_FLUSH_H
#define GFX_FLUSH_H

/* Bits of `pending`, above the GFX_CHANGED_ ones. */
enum {
    GFX_PENDING_SETTINGS = 0x01F,
    GFX_PENDING_SHOW = 0x020,
    GFX_PENDING_RESYNC = 0x040,
    GFX_PENDING_START = 0x080,
    GFX_PENDING_REWRITE = 0x100,
    GFX_PENDING_HIDDEN_PAGES = 0x200,
    GFX_PENDING_ICON_ROW = 0x400,
    /* That can be sent to a running chip. */
    GFX_PENDING_EVERYTHING =
        GFX_PENDING_RESYNC | GFX_PENDING_SETTINGS | GFX_PENDING_REWRITE | GFX_PENDING_SHOW,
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
} gfx_flush_stage_t;

#endif
