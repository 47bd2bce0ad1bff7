/* Whether a panel can be driven, and if not, why. Nothing here reaches a device. */
#ifndef GFX_PANEL_CHECK_H
#define GFX_PANEL_CHECK_H

#include "gfx/sim.h"
#include "members.h"

/* What gfx_display_init() says to it on its first bus. */
gfx_status_t panel_status(const panel_draft_t *draft);

/*
 * A new model, started by the panel's own driver even at a forbidden voltage. Null if the panel has
 * another fault, or memory ran out. A null `framing` is the first bus's.
 */
gfx_sim_t *panel_rehearse(const panel_draft_t *draft, const gfx_framing_t *framing);

/* Whether the start-up leaves some of the LCD supply to the board. */
bool panel_has_outside_supply(const panel_draft_t *draft);

/* The values of a number that work with the other members as they are: "3 to 9". Empty if none. */
void panel_working_values(const panel_draft_t *draft, const member_t *member,
                          char text[PANEL_VALUE_BYTES]);

/* The member of a refused panel that is most likely the mistake, or null. */
const member_t *panel_blame(const panel_draft_t *draft);

/*
 * Returns panel_status(). The message begins with `label`, and says what would work in place of
 * `blamed`, which may be null.
 */
gfx_status_t panel_check(const panel_draft_t *draft, const member_t *blamed, const char *label,
                         gfx_error_t *error);

/* The LCD voltage; 0 if the chip has no formula or the settings do not decide it. */
uint16_t panel_millivolts(const panel_draft_t *draft);

/* The framing for a kind of bus, and the first kind that a panel has. */
const gfx_framing_t *panel_framing(gfx_bus_kind_t kind);
gfx_bus_kind_t panel_first_bus(const gfx_panel_t *panel);

#endif
