/* The search: one member at a time, since few registers depend on more than one. */
#include "check.h"
#include "learn.h"

enum {
    /* A wrong register outweighs any distance, which only leads the way. */
    WRONG_REGISTER = 1 << 14,
    UNWRITTEN_PIXEL = 1 << 16,
};

typedef struct {
    const learn_goal_t *goal;
    panel_draft_t best;
    uint64_t cost;
    const member_t *held; /* Left as it is; may be null. */
    bool is_stressed[GFX_SIM_MOST_REGISTERS];
} search_t;

static bool find_state(const panel_draft_t *draft, gfx_sim_state_t *state)
{
    gfx_sim_t *const sim = panel_rehearse(draft, NULL);
    if (!sim) {
        return false;
    }
    gfx_sim_get_state(sim, state);
    gfx_sim_close(sim);
    return true;
}

static uint64_t cost_of(const search_t *search, const panel_draft_t *draft)
{
    const learn_goal_t *const goal = search->goal;
    gfx_sim_state_t state;
    if (!find_state(draft, &state)) {
        return UINT64_MAX;
    }
    uint64_t cost =
        (uint64_t)UNWRITTEN_PIXEL *
        gfx_sim_count_unwritten(goal->sim, draft->panel.first_seg, draft->panel.first_com);
    for (size_t i = 0; i < state.count; i++) {
        const uint32_t got = state.registers[i].value;
        const uint32_t wanted = goal->state.registers[i].value;
        const uint32_t distance = got > wanted ? got - wanted : wanted - got;
        if (state.registers[i].in_palette) {
            cost += goal->sets_palette ? distance : 0;
        } else if (distance) {
            cost += distance + (uint64_t)WRONG_REGISTER * (search->is_stressed[i] ? 3 : 1);
        }
    }
    return cost;
}

static bool try_value(search_t *search, const member_t *member, uint32_t value)
{
    panel_draft_t trial = search->best;
    member_set(member, &trial, value);
    const uint64_t cost =
        member_is_same(member, &trial, &search->best) ? search->cost : cost_of(search, &trial);
    if (cost >= search->cost) {
        return false;
    }
    search->best = trial;
    search->cost = cost;
    return true;
}

/* A level's registers rise with it, so steps that halve find it in few tries. */
static void fit_level(search_t *search, const member_t *level)
{
    for (uint32_t step = 128; step; step /= 2) {
        const uint32_t value = member_get(level, &search->best);
        uint32_t higher = value + step;
        uint32_t lower = value > step ? value - step : 0;
        if (!(member_seek(level, &higher) && try_value(search, level, higher)) &&
            member_seek(level, &lower)) {
            try_value(search, level, lower);
        }
    }
}

static void try_every_value(search_t *search, const member_t *member)
{
    for (uint32_t value = 0; search->cost && member_seek(member, &value); value++) {
        try_value(search, member, value);
    }
}

/* Up the list and down again, since a driver may refuse a level that passes its neighbour. */
static void fit_levels(search_t *search, const member_t *levels)
{
    search_t spelt = *search;
    member_spell_out_levels(levels, &spelt.best);
    spelt.cost = cost_of(&spelt, &spelt.best);
    for (size_t i = 0; i < 2 * levels->size; i++) {
        const member_t level = member_item(levels, i < levels->size ? i : 2 * levels->size - 1 - i);
        fit_level(&spelt, &level);
    }
    if (spelt.cost < search->cost) {
        *search = spelt;
    }
}

static void descend(search_t *search)
{
    search->cost = cost_of(search, &search->best);
    for (uint64_t before = UINT64_MAX; search->cost && search->cost < before;) {
        before = search->cost;
        const member_t *member;
        for (size_t i = 0; search->cost && (member = member_at(search->best.chip, i)); i++) {
            if (member == search->held || !member_is_for(member, MEMBER_LEARNT, &search->best)) {
                continue;
            }
            if (member->kind == MEMBER_LIST) {
                fit_levels(search, member);
            } else {
                try_every_value(search, member);
            }
        }
    }
}

/* Returns whether any register is wrong. */
static bool stress_wrong_registers(search_t *search)
{
    gfx_sim_state_t state = {0};
    bool is_any = false;
    find_state(&search->best, &state);
    for (size_t i = 0; i < state.count; i++) {
        search->is_stressed[i] = !state.registers[i].in_palette &&
                                 state.registers[i].value != search->goal->state.registers[i].value;
        is_any |= search->is_stressed[i];
    }
    return is_any;
}

/* Goes on from a changed search, and keeps the outcome if it is nearer by the usual measure. */
static void try_detour(search_t *search, search_t detour)
{
    descend(&detour);
    const uint64_t cost = cost_of(search, &detour.best);
    if (cost < search->cost) {
        search->best = detour.best;
        search->cost = cost;
    }
}

void learn_fit(const learn_goal_t *goal, panel_draft_t *draft)
{
    search_t search = {.goal = goal, .best = *draft};
    descend(&search);
    /*
     * Where two members share two registers, as a window's start and length do, mending one breaks
     * the other. More weight on what is still wrong gets past that.
     */
    search_t stressed = search;
    const bool is_any_wrong = stress_wrong_registers(&stressed);
    if (is_any_wrong) {
        try_detour(&search, stressed);
    }
    /* A flag may be of no use until the members that it enables are right. */
    const member_t *member;
    for (size_t i = 0; is_any_wrong && (member = member_at(draft->chip, i)); i++) {
        if (member->kind == MEMBER_FLAG && member_is_for(member, MEMBER_LEARNT, draft)) {
            search_t flipped = search;
            flipped.held = member;
            member_set(member, &flipped.best, !member_get(member, &search.best));
            try_detour(&search, flipped);
        }
    }
    *draft = search.best;
}

bool learn_is_open(const learn_goal_t *goal, const panel_draft_t *draft, const member_t *member)
{
    const search_t search = {.goal = goal};
    const uint64_t cost = cost_of(&search, draft);
    panel_draft_t trial = *draft;
    for (uint32_t value = 0; member_seek(member, &value); value++) {
        member_set(member, &trial, value);
        if (!member_is_same(member, &trial, draft) && cost_of(&search, &trial) == cost) {
            return true;
        }
    }
    return false;
}
