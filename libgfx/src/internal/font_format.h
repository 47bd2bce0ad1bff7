/* The layout of a font blob, as docs/font-format.md describes it. Numbers are little-endian. */
#ifndef GFX_FONT_FORMAT_H
#define GFX_FONT_FORMAT_H

#include <stddef.h>
#include <stdint.h>

#define GFX_BLOB_MAGIC "GFXF"
#define GFX_BLOB_MAX_BYTES UINT32_C(0xFFFFFF)

/* Just past Unicode: the code under which a font keeps its box for missing glyphs. */
#define GFX_CODE_BOX UINT32_C(0x110000)

enum {
    GFX_HEADER_VERSION = 4,
    GFX_HEADER_ASCENT = 5,
    GFX_HEADER_DESCENT = 6,
    GFX_HEADER_PIXEL_SIZE = 7,
    GFX_HEADER_SIZE = 8,        /* 24 bits */
    GFX_HEADER_PAIRS = 11,      /* 24 bits */
    GFX_HEADER_PAIR_COUNT = 14, /* 16 bits */
    GFX_HEADER_NOTICE = 16,     /* 24 bits */
    GFX_HEADER_BYTES = 20,
};

enum {
    GFX_ENTRY_WIDTH = 0,
    GFX_ENTRY_HEIGHT = 1,
    GFX_ENTRY_LEFT = 2, /* signed */
    GFX_ENTRY_TOP = 3,  /* signed */
    GFX_ENTRY_ADVANCE = 4,
    GFX_ENTRY_OFFSET = 5, /* 24 bits */
    GFX_ENTRY_BYTES = 8,
};

enum {
    GFX_RANGE_FIRST = 0, /* 24 bits */
    GFX_RANGE_SPAN = 3,  /* 16 bits */
    GFX_RANGE_FLAGS = 5,
    GFX_RANGE_BUCKET_SHIFT = 6,
    GFX_RANGE_BUCKETS = 7, /* 24 bits */
    GFX_RANGE_ENTRY = 10,
    GFX_RANGE_BYTES = GFX_RANGE_ENTRY + GFX_ENTRY_BYTES,
};

enum {
    GFX_FLAG_LAST = 1,   /* No range follows. */
    GFX_FLAG_SPARSE = 2, /* Buckets say which codes have glyphs. */
    GFX_FLAG_TABLE = 4,  /* Each glyph has an entry of its own. */
    GFX_FLAG_PADDED = 8, /* Each row starts on a byte. */
    GFX_FLAG_GRAY = 16,  /* Four bits a pixel. */
    GFX_FLAG_KERNED = 32,
    GFX_FLAGS_KNOWN = 63,
};

enum {
    GFX_PAIR_KEY = 0,    /* 32 bits: the left code above the right one */
    GFX_PAIR_ADJUST = 4, /* signed */
    GFX_PAIR_BYTES = 5,
};

enum {
    GFX_MAX_RANGES = 32,
    GFX_RANGES_END = GFX_HEADER_BYTES + GFX_MAX_RANGES * GFX_RANGE_BYTES,
    GFX_MAX_BUCKET_SHIFT = 8,
    GFX_MAX_BUCKET_CODES = 32,
    GFX_CHECKSUM_BYTES = 4,
};

/* A call would cost more than these do. */
#ifdef __GNUC__
#define GFX_BLOB_INLINE inline __attribute__((always_inline))
#else
#define GFX_BLOB_INLINE inline
#endif

static GFX_BLOB_INLINE unsigned gfx_le16(const uint8_t *bytes)
{
    return bytes[0] | (unsigned)bytes[1] << 8;
}

static GFX_BLOB_INLINE uint32_t gfx_le24(const uint8_t *bytes)
{
    return gfx_le16(bytes) | (uint32_t)bytes[2] << 16;
}

static inline uint32_t gfx_le32(const uint8_t *bytes)
{
    return gfx_le24(bytes) | (uint32_t)bytes[3] << 24;
}

static inline int gfx_signed8(uint8_t byte)
{
    return (int8_t)byte;
}

/* Bits from one row of a glyph to the next. */
static inline unsigned gfx_glyph_pitch(unsigned width, unsigned flags)
{
    const unsigned bits = (flags & GFX_FLAG_GRAY) ? width * 4 : width;
    return (flags & GFX_FLAG_PADDED) ? (bits + 7) & ~7U : bits;
}

/* Continues the CRC-32 of zlib and PNG. It starts at 0. */
uint32_t gfx_crc32(uint32_t crc, const uint8_t *bytes, size_t size);

#endif
