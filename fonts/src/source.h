/* A font file of any format, opened at one size and addressed by Unicode. */
#ifndef GFX_FONT_SOURCE_H
#define GFX_FONT_SOURCE_H

#include "host.h"
#include "merge.h"
#include "typeface.h"

/* A glyph as its source has it, margins and all. */
typedef struct {
    gfx_cell_t cell;
    int advance;
    unsigned depth; /* Bits a pixel: 1, 2, 4 or 8. The leftmost pixel is in the high bits. */
    unsigned full;  /* The value of a pixel that is wholly covered. */
    size_t pitch;   /* Bits from one row to the next. */
    const uint8_t *bits;
} gfx_raster_t;

typedef struct gfx_source gfx_source_t;

struct gfx_source {
    const char *label;
    uint8_t *file; /* Ends in a NUL. */
    size_t size;

    uint32_t *indices; /* For each code point, the reader's number for its glyph, or 0. */
    int pixel_size, ascent, descent;
    bool is_gray;       /* It was compiled with 4 bits a pixel. */
    bool is_subset;     /* Its characters were chosen already. */
    bool has_own_codes; /* They are not Unicode's. */
    bool is_weighted;   /* It is a variable font, set to the weight that was asked for. */
    bool has_faces;     /* Its format can hold several fonts. */
    bool is_unsized;    /* Its format does not say its size. */
    char notice[GFX_NOTICE_BYTES];

    /* The glyphs of a bitmap font that is read whole. Number 1 is the first. */
    gfx_raster_t *rasters;
    size_t raster_count, raster_bytes;

    /* Or, for glyphs that are made on demand. The raster lasts until the next call. */
    gfx_status_t (*render)(const gfx_source_t *source, uint32_t code, bool is_gray,
                           gfx_raster_t *raster, gfx_error_t *error);
    /* Optional. Pixels to add between two characters. */
    int (*kerning)(const gfx_source_t *source, uint32_t left, uint32_t right);
    void (*close)(void *state);
    void *state;
};

/* Close it afterwards even if this fails. A bitmap font with only one size may have another. */
gfx_status_t gfx_source_open(gfx_source_t *source, const gfx_font_input_t *input,
                             const gfx_fontc_options_t *options, gfx_error_t *error);

void gfx_source_close(gfx_source_t *source);

/* Fills in the cell, advance and levels of `glyph` from a character that the source has. */
gfx_status_t gfx_source_render(const gfx_source_t *source, uint32_t code, bool is_gray,
                               gfx_rendered_t *glyph, gfx_error_t *error);

/* ---- For the readers ---- */

/* Each returns GFX_ERROR_FORMAT, and leaves `error` alone, if the file is not of its format. */
gfx_status_t gfx_read_blob(gfx_source_t *source, gfx_error_t *error);
gfx_status_t gfx_read_psf(gfx_source_t *source, gfx_error_t *error);
gfx_status_t gfx_read_bdf(gfx_source_t *source, char *text, gfx_error_t *error);
gfx_status_t gfx_read_hex(gfx_source_t *source, char *text, gfx_error_t *error);
gfx_status_t gfx_read_u8g2(gfx_source_t *source, const char *text, const gfx_font_input_t *input,
                           gfx_error_t *error);

/* This one fills in `error` in any case. */
gfx_status_t gfx_read_with_freetype(gfx_source_t *source, const gfx_font_input_t *input,
                                    const gfx_fontc_options_t *options, gfx_error_t *error);

/* Replaces a file in gzip's format with its contents. */
gfx_status_t gfx_source_unzip(gfx_source_t *source, gfx_error_t *error);

enum {
    GFX_SOURCE_FILE_LIMIT = 256 << 20,
    GFX_SOURCE_GLYPH_LIMIT = 1 << 18,
};

/* Adds a blank glyph with rows that start on a byte, for the caller to fill. Null on failure. */
uint8_t *gfx_source_add_glyph(gfx_source_t *source, gfx_cell_t cell, int advance, unsigned depth,
                              gfx_error_t *error);

/* Gives a character its glyph, unless it has one or is beyond Unicode. */
void gfx_source_map(gfx_source_t *source, uint32_t code, size_t index);

/* Moves the glyphs from the codes of `encoding` to Unicode. False if that is not known. */
bool gfx_source_recode(gfx_source_t *source, const char *encoding);

/* The same for an X11 font, by its CHARSET_REGISTRY and _ENCODING or its name. Any may be null. */
gfx_status_t gfx_source_recode_x11(gfx_source_t *source, const char *registry, const char *part,
                                   const char *name, gfx_error_t *error);

/* What follows the `number`th hyphen of a name such as -Misc-Fixed-Medium-R-..., or null. */
const char *gfx_x11_name_field(const char *name, unsigned number);

/* Ends the line at `*text`, steps past it and returns it without its outer blanks. */
char *gfx_take_line(char **text);

/* Packs hex digits into at most `size` zeroed bytes. False if anything else is among them. */
bool gfx_read_hex_digits(const char *digits, uint8_t *bytes, size_t size);

static inline gfx_status_t gfx_source_no_memory(const gfx_source_t *source, gfx_error_t *error)
{
    return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", source->label);
}

#endif
