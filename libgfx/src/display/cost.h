/* What a message costs on the wire. */
#ifndef GFX_COST_H
#define GFX_COST_H

#include "../internal/framing.h"

/* Wire bytes for a message of this many commands and data bytes. */
typedef size_t gfx_cost_t(const gfx_display_t *display, size_t commands, size_t data);

/* By gfx_cost_kind_t. */
extern gfx_cost_t *const gfx_costs[];

#endif
