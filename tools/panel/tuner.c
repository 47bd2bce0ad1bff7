#include "tuner.h"

#include <math.h>

#include "check.h"
#include "values.h"

enum {
    LEAST_GAMMA = 30,
    PLAIN_GAMMA = 100,
    MOST_GAMMA = 300,
    GAMMA_STEP = 10,
};

/* Moves to the nearest value above or below that the driver accepts. */
static bool step_value(panel_draft_t *draft, const member_t *member, bool is_up)
{
    const uint32_t present = member_get(member, draft);
    panel_draft_t trial = *draft;
    for (uint32_t value = is_up ? present + 1 : 0;
         member_seek(member, &value) && (is_up || value < present); value++) {
        member_set(member, &trial, value);
        if (panel_status(&trial) == GFX_OK) {
            *draft = trial;
            if (is_up) {
                break;
            }
        }
    }
    return member_get(member, draft) != present;
}

/* Mirrors have no order, so the last leads to the first. */
static void step_round(panel_draft_t *draft, const member_t *member, bool is_up)
{
    if (!step_value(draft, member, is_up)) {
        while (step_value(draft, member, !is_up)) {
        }
    }
}

static bool step_gamma(tuner_t *tuner, const member_t *levels, bool is_up)
{
    const int gamma = tuner->gamma_percent + (is_up ? GAMMA_STEP : -GAMMA_STEP);
    panel_draft_t plain = tuner->first;
    if (gamma != PLAIN_GAMMA) {
        member_spell_out_levels(levels, &plain);
    }
    const member_t last = member_item(levels, levels->size - 1);
    const double full = member_get(&last, &plain) ? member_get(&last, &plain) : levels->even_last;
    panel_draft_t trial = tuner->draft;
    double drive_before = -1;
    double bent_before = -1;
    for (size_t i = 0; i < levels->size; i++) {
        const member_t level = member_item(levels, i);
        const double drive = member_get(&level, &plain);
        double bent = drive < full ? round(full * pow(drive / full, gamma / 100.0)) : drive;
        /* Levels that differed still do, where there is room. */
        if (drive > drive_before && drive <= full) {
            const double ceiling = fmax(drive, full - (double)(levels->size - 1 - i));
            bent = fmin(fmax(bent, bent_before + 1), ceiling);
        }
        member_set(&level, &trial, (uint32_t)bent);
        drive_before = drive;
        bent_before = bent;
    }
    if (gamma < LEAST_GAMMA || gamma > MOST_GAMMA || panel_status(&trial) != GFX_OK) {
        return false;
    }
    tuner->draft = trial;
    tuner->gamma_percent = gamma;
    return true;
}

void tuner_start(tuner_t *tuner, const panel_draft_t *draft)
{
    *tuner = (tuner_t){.draft = *draft, .first = *draft, .gamma_percent = PLAIN_GAMMA};
    for (size_t i = 0; member_at(draft->chip, i); i++) {
        const member_t *const member = member_at(draft->chip, i);
        panel_draft_t trial = *draft;
        if (!member_is_for(member, MEMBER_TUNED, draft)) {
            continue;
        }
        if (member->kind == MEMBER_LIST
                ? gfx_panel_depth(&draft->panel) > 1
                : step_value(&trial, member, true) || step_value(&trial, member, false)) {
            tuner->knobs[tuner->knob_count++] = member;
        }
    }
}

bool tuner_press(tuner_t *tuner, gfx_key_t key)
{
    const member_t *const knob = tuner->knobs[tuner->chosen];
    tuner->is_at_limit = false;
    if (key == GFX_KEY_OK || key == GFX_KEY_BACK) {
        tuner->chosen += key == GFX_KEY_OK ? 1 : tuner->knob_count - 1;
        tuner->chosen %= tuner->knob_count;
    }
    if (key != GFX_KEY_UP && key != GFX_KEY_DOWN) {
        return false;
    }
    const bool is_up = key == GFX_KEY_UP;
    if (knob->kind == MEMBER_SET) {
        step_round(&tuner->draft, knob, is_up);
        return true;
    }
    tuner->is_at_limit = knob->kind == MEMBER_LIST ? !step_gamma(tuner, knob, is_up)
                                                   : !step_value(&tuner->draft, knob, is_up);
    return !tuner->is_at_limit;
}

void tuner_describe(const tuner_t *tuner, size_t knob, char *text, size_t size)
{
    const member_t *const member = tuner->knobs[knob];
    if (member->kind == MEMBER_LIST) {
        snprintf(text, size, "gamma %.1f", tuner->gamma_percent / 100.0);
        return;
    }
    char value[PANEL_VALUE_BYTES];
    value_format(member, &tuner->draft, value);
    snprintf(text, size, "%s %.16s", member->key, value);
    const uint16_t millivolts = panel_millivolts(&tuner->draft);
    if (member == member_find(tuner->draft.chip, "contrast") && millivolts) {
        gfx_append(text, size, " (%.2f V)", millivolts / 1e3);
    }
}
