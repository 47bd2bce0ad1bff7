/* Finding the byte arrays that a C file defines. */
#ifndef GFX_C_ARRAY_H
#define GFX_C_ARRAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *rest; /* The source that is still to be searched. */
    uint8_t *bytes;   /* The caller's, with room for as many as the source has characters. */

    char name[128];
    size_t size;
    const char *comments, *comments_end; /* Those between it and the declaration before. */
} gfx_c_array_t;

/* Moves to the next array that string literals or a list of bytes define, if there is one. */
bool gfx_c_array_next(gfx_c_array_t *array);

#endif
