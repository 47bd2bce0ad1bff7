/**
 * @file The font compiler, for hosts: a font file becomes a blob for gfx/font.h.
 *
 * It reads all of FreeType's formats, PSF, .hex, the C files of u8g2, and blobs. Link gfx::fontc.
 * Every `error` may be null.
 */
#ifndef GFX_FONTC_H
#define GFX_FONTC_H

#include "gfx/error.h"
#include "gfx/font.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A set of Unicode code points. */
typedef struct gfx_charset gfx_charset_t;

/** An empty set, for gfx_charset_destroy() to free. Null if the heap is exhausted. */
gfx_charset_t *gfx_charset_create(void);

/** Frees a set. Null is allowed. */
void gfx_charset_destroy(gfx_charset_t *set);

/**
 * Adds a comma-separated list of code points ("U+00B0"), ranges ("U+0400-U+04FF") and named sets:
 * ascii, latin1, gb2312, gb2312-1 (its symbols and level 1), gbk and big5-common (its symbols and
 * common hanzi). Each named set includes ASCII.
 *
 * @return GFX_ERROR_ARGUMENT for an item that is none of these.
 */
gfx_status_t gfx_charset_add_ranges(gfx_charset_t *set, const char *list, gfx_error_t *error);

/** Adds the characters that drawing this UTF-8 text needs, as it is and composed (NFC). */
void gfx_charset_add_text(gfx_charset_t *set, const char *text);

/**
 * Adds the characters of a text file. From a C or C++ source (known by its extension), it takes
 * only the string and character literals, plus the characters that numbers and widgets need. In
 * other files except .txt, it also decodes escapes, as in JSON, YAML, .po and XML.
 *
 * @param encoding A name that iconv knows, or null to guess it.
 * @param notice   Null, or gets a line for the user if the encoding was guessed, else an empty one.
 * @return GFX_ERROR_FILE, _FORMAT (not text in that encoding), _ARGUMENT (no such encoding),
 *         _TOO_LARGE or _MEMORY.
 */
gfx_status_t gfx_charset_add_file(gfx_charset_t *set, const char *path, const char *encoding,
                                  gfx_error_t *notice, gfx_error_t *error);

/** The number of code points in the set. */
size_t gfx_charset_count(const gfx_charset_t *set);

/** Moves `*code_point` up to the first member that is not below it. False if there is none. */
bool gfx_charset_find(const gfx_charset_t *set, uint32_t *code_point);

/** What to compile. Zero members are defaults. */
typedef struct {
    uint8_t size;  /**< Pixels per em. May be 0 for a bitmap font that has only one size. */
    uint8_t depth; /**< 1 is hinted monochrome, and 4 anti-aliased. 0 is 1, or a blob's own. */
    uint16_t face; /**< Which font of a collection, from 0. */
    /** Makes the line box just hold the glyphs compiled, instead of as the source font says. */
    bool tight;
    bool no_kerning;
    const gfx_charset_t *characters; /**< Null for all that the font has. */
    gfx_charset_t *missing;          /**< If not null, gets the characters that the source lacks. */
    /** Null, or a copyright or licence line of up to 255 bytes to add to those of the source. */
    const char *notice;
    const char *face_name; /**< Instead of `face`: a font's name, or that of a u8g2 array. */
    uint16_t weight;       /**< Of a variable font: 400 is regular, and 700 bold. */
    bool tabular_digits;   /**< Gives all digits one width, so that a number does not jump. */
} gfx_fontc_options_t;

/**
 * Compiles the font file at `path`. The same input and FreeType give the same bytes.
 *
 * @param blob Gets the result, which the caller passes to free(); null on failure.
 * @return GFX_ERROR_FILE, GFX_ERROR_FORMAT, GFX_ERROR_ARGUMENT (no such size or face, or none of
 * the characters), GFX_ERROR_CORRUPT, _TRUNCATED, _UNSUPPORTED, _VERSION, _TOO_LARGE or _MEMORY.
 */
gfx_status_t gfx_fontc_compile(const char *path, const gfx_fontc_options_t *options, uint8_t **blob,
                               size_t *size, gfx_error_t *error);

/**
 * Writes a blob to `path`, whole or not at all: as it is if that ends in ".gfxf", and as the
 * definition of `const gfx_font_t NAME` if it ends in ".c". With ".h" the definition is static, for
 * one source file to include.
 *
 * @param name NAME, or null to make one of the file's name.
 * @return GFX_ERROR_ARGUMENT for another ending or a bad name, _FILE, or the errors of
 *         gfx_font_open().
 */
gfx_status_t gfx_fontc_save(const uint8_t *blob, size_t size, const char *path, const char *name,
                            gfx_error_t *error);

#ifdef __cplusplus
}
#endif
#endif
