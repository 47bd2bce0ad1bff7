/* The rules of `gfx tune`: what each key does to a panel. It knows no terminal and no device. */
#ifndef GFX_PANEL_TUNER_H
#define GFX_PANEL_TUNER_H

#include "gfx/ui.h"
#include "members.h"

typedef struct {
    panel_draft_t draft; /* Its driver always accepts it. */
    panel_draft_t first;
    const member_t *knobs[PANEL_MOST_MEMBERS];
    size_t knob_count, chosen;
    int gamma_percent; /* Bends the first panel's palette, so 100 leaves it as it was. */
    bool is_at_limit;
} tuner_t;

/* The knobs are the tuned members that have more than one working value. */
void tuner_start(tuner_t *tuner, const panel_draft_t *draft);

/* Up and down step the chosen knob; OK and back choose another. Returns whether `draft` changed. */
bool tuner_press(tuner_t *tuner, gfx_key_t key);

/* Such as "contrast 21 (10.92 V)". */
void tuner_describe(const tuner_t *tuner, size_t knob, char *text, size_t size);

#endif
