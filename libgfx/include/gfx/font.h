/**
 * @file Fonts: blobs made by `gfx font`, in memory or behind a read callback, and chains of them.
 *
 * Nothing here keeps state, so one font can serve any number of canvases and threads. Whatever a
 * blob holds, no byte outside it is read.
 */
#ifndef GFX_FONT_H
#define GFX_FONT_H

#include "gfx/canvas.h"
#include "gfx/flash.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The newest version of the blob format that this release reads. */
#define GFX_FONT_FORMAT 1

/** Copies `size` bytes, at most 64, from `offset` in the blob to `bytes`. */
typedef gfx_status_t (*gfx_font_read_t)(void *context, uint32_t offset, uint8_t *bytes,
                                        size_t size);

/** A font or a chain of fonts. The members are private: use the initialisers and calls below. */
typedef struct gfx_font {
    const uint8_t *blob;
    uint32_t size;
    const struct gfx_font_methods *methods;
    union {
        struct {
            const struct gfx_font *first, *rest;
        } chain;
        struct {
            gfx_font_read_t read;
            void *context;
        } reader;
    } as;
} gfx_font_t;

/** Private to the initialisers. */
extern const struct gfx_font_methods gfx_private_font_methods, gfx_private_font_reader_methods,
    gfx_private_font_chain_methods;
// clang-format off
#define GFX_PRIVATE_FONT(blob, size, methods) {(blob), (size), (methods), {{NULL, NULL}}}
// clang-format on

/**
 * Initialises a font, which can be const, from a blob that is GFX_FLASH or PROGMEM. Unlike opening,
 * checks nothing.
 */
#define GFX_FONT_INIT_FLASH(blob, size) GFX_PRIVATE_FONT(blob, size, &gfx_private_font_methods)

/** The same for a blob with neither anti-aliasing nor kerning, which keeps their code unlinked. */
#define GFX_FONT_INIT_PLAIN_FLASH(blob, size) GFX_PRIVATE_FONT(blob, size, NULL)

/** The same two for a blob in ordinary memory. They differ only on AVR and ESP8266. */
#if GFX_SEPARATE_FLASH
#define GFX_FONT_INIT(blob, size) GFX_PRIVATE_FONT(blob, size, &gfx_private_font_reader_methods)
#define GFX_FONT_INIT_PLAIN(blob, size) GFX_FONT_INIT(blob, size)
#else
#define GFX_FONT_INIT(blob, size) GFX_FONT_INIT_FLASH(blob, size)
#define GFX_FONT_INIT_PLAIN(blob, size) GFX_FONT_INIT_PLAIN_FLASH(blob, size)
#endif

/**
 * Initialises a font that takes each glyph from `first` or, failing that, from `rest`. Both are
 * pointers to fonts that outlive it. For three fonts or more, `rest` is another chain; `first` must
 * not be one. The fonts share a baseline, in a line box that holds them all.
 */
// clang-format off
#define GFX_FONT_CHAIN(first, rest) {NULL, 0, &gfx_private_font_chain_methods, {{(first), (rest)}}}
// clang-format on

/** ASCII and the degree sign, proportional, 8 rows a line. Part of the library itself. */
extern const gfx_font_t gfx_font_small;

/** Latin-1, 6 columns a character and 10 rows a line. Link gfx::font_6x10. */
extern const gfx_font_t gfx_font_6x10;

/** Latin-1 and GB2312 from WenQuanYi Bitmap Song, 12 columns a hanzi. Link gfx::font_cjk12. */
extern const gfx_font_t gfx_font_cjk12;

/** Latin-1 and GB2312 from GNU Unifont, 16 rows a line. Link gfx::font_cjk16. */
extern const gfx_font_t gfx_font_cjk16;

/** Latin-1 from DejaVu Sans at 12 pixels, anti-aliased and kerned. Link gfx::font_sans12. */
extern const gfx_font_t gfx_font_sans12;

/**
 * Makes a font of a blob in memory, which must outlive it and needs no alignment. Checks the header
 * and the table of ranges. A font that failed to open draws boxes.
 *
 * @param size Bytes that may be read; the blob may be shorter.
 * @return GFX_ERROR_ARGUMENT, GFX_ERROR_FORMAT, GFX_ERROR_VERSION, GFX_ERROR_TRUNCATED or
 *         GFX_ERROR_CORRUPT.
 */
gfx_status_t gfx_font_open(gfx_font_t *font, const void *blob, size_t size);

/**
 * The same for a blob that `read` fetches whenever text is drawn or measured, as from SPI flash.
 * A glyph that cannot be read is drawn as a box.
 *
 * @return What gfx_font_open() returns, or the failure of `read`.
 */
gfx_status_t gfx_font_open_reader(gfx_font_t *font, gfx_font_read_t read, void *context,
                                  uint32_t size);

/**
 * Reads the whole blob, or every blob of a chain, and checks its checksum.
 * @return What opening returns; GFX_ERROR_CORRUPT if any byte has changed.
 */
gfx_status_t gfx_font_verify(const gfx_font_t *font);

/** Rows from the top of one line to the top of the next. */
gfx_coord_t gfx_font_line_height(const gfx_font_t *font);

/** Rows from the top of the line box to the baseline, on which capitals stand. */
gfx_coord_t gfx_font_ascent(const gfx_font_t *font);

/** Whether the font, or any font of the chain, has a glyph for this Unicode code point. */
bool gfx_font_has_glyph(const gfx_font_t *font, uint32_t code_point);

#ifdef __cplusplus
}
#endif
#endif
