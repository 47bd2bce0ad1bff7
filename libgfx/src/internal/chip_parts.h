/* The layouts and dialects that built-in drivers choose from, besides those of gfx/chip.h. */
#ifndef GFX_CHIP_PARTS_H
#define GFX_CHIP_PARTS_H

#include "framing.h"

/* A page is one line; a column is two bytes of four pixels, the first in the high bits. */
extern const gfx_layout_t gfx_layout_gray_words;
/* A page is one line, and a run has only one; a column is two bytes of 16 pixels, likewise. */
extern const gfx_layout_t gfx_layout_word_rows;
/* A page is 4 lines; a column is one byte of 2 bits a pixel, with the top line in the low bits. */
extern const gfx_layout_t gfx_layout_four_gray_pages;

/* A dialect is what a chip asks of every bus. It takes the place of the BUSY poll. */

/*
 * Parameters travel with A0 high. A record of a script is one command and its parameters. In a
 * run's address, each command but the last has two.
 */
gfx_stepper_t gfx_dialect_parameters_as_data;

/* A NOP follows the data, before the chip is deselected. */
gfx_stepper_t gfx_dialect_nop_after_data;

/* Each byte goes alone after a wait; on 3-line SPI, as a sync byte and two halves. */
gfx_stepper_t gfx_dialect_paced;

#endif
