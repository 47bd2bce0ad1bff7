/* The layout of a GBK table, as docs/font-format.md describes it. */
#ifndef GFX_GBK_FORMAT_H
#define GFX_GBK_FORMAT_H

#define GFX_GBK_MAGIC "GFXG"

enum {
    GFX_GBK_FORMAT = 1
};

enum {
    GFX_GBK_HEADER_VERSION = 4,
    GFX_GBK_HEADER_FIRST_LEAD = 5,
    GFX_GBK_HEADER_LEADS = 6,
    GFX_GBK_HEADER_FIRST_TRAIL = 7,
    GFX_GBK_HEADER_TRAILS = 8,
    GFX_GBK_HEADER_BYTES = 10,
};

#endif
