/**
 * @file Turns GBK text that arrives at run time, as from a serial port, into UTF-8.
 *
 * The bytes may come in pieces of any size, even one at a time.
 */
#ifndef GFX_GBK_H
#define GFX_GBK_H

#include "gfx/flash.h"
#include "gfx/font.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Where a table made by `gfx table` is stored. Set either `bytes` or `read`. */
typedef struct {
    const uint8_t *bytes; /**< The table as GFX_FLASH data. It needs no alignment. */
    uint32_t size;        /**< Bytes that may be read; the table may be shorter. */
    gfx_font_read_t read; /**< Fetches from external flash: two bytes for each character. */
    void *context;        /**< For `read`. */
} gfx_gbk_table_t;

/** The characters of GB2312, in 16 KB. Link gfx::table_gb2312. */
extern const gfx_gbk_table_t gfx_table_gb2312;

/** All of GBK, in 48 KB. Link gfx::table_gbk. */
extern const gfx_gbk_table_t gfx_table_gbk;

/** A converter for one stream of bytes. The members are private. */
typedef struct {
    const gfx_gbk_table_t *table;
    uint8_t first_lead, leads, first_trail, trails;
    uint8_t lead;
} gfx_gbk_t;

/** The size of a string that holds the UTF-8 of any `count` bytes, with its NUL. */
#define GFX_GBK_TEXT_BYTES(count) (3 * (count) + 4)

/**
 * Starts a converter with a table, which must outlive it. If this fails, it still converts ASCII.
 *
 * @return GFX_ERROR_ARGUMENT, GFX_ERROR_FORMAT, GFX_ERROR_VERSION, GFX_ERROR_TRUNCATED, or the
 *         failure of `read`.
 */
gfx_status_t gfx_gbk_open(gfx_gbk_t *gbk, const gfx_gbk_table_t *table);

/**
 * Converts `count` bytes and adds them to the end of the string `text`, which has `size` bytes of
 * room. The first half of a character waits for the next call. A character that is broken, is not
 * in the table or cannot be read becomes U+FFFD. Zero bytes add nothing.
 *
 * @return The number of bytes taken. It is below `count` only if `text` is full, and `text` never
 *         ends in part of a character.
 */
size_t gfx_gbk_append(gfx_gbk_t *gbk, char *text, size_t size, const void *bytes, size_t count);

/**
 * Drops half a character that is waiting, such as after a time-out. Returns whether there was one.
 */
bool gfx_gbk_reset(gfx_gbk_t *gbk);

#ifdef __cplusplus
}
#endif
#endif
