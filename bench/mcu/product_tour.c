/*
 * Takes an app through all its screens. The command line is "whole" or "strips", then a space and
 * the keys: characters to type, or U, D, L, R, O, B, E and T for up, down, left, right, OK, back,
 * erase and tick. Random keys follow, which count only for the stack.
 */
#include <string.h>

#include "board.h"
#include "product.h"

enum {
    PAINTED_WORDS = 1024,
    PAINT = 0x5AC3A53C,
    RANDOM_KEYS = 1500,
    STRIP_ROWS = 8,
};

typedef struct {
    uint32_t presses, ticks, most_ticks, bytes, most_stack;
} tally_t;

static gfx_key_t key_named(char name)
{
    static const char names[] = "UDOBTLRE";
    static const gfx_key_t keys[] = {GFX_KEY_UP,   GFX_KEY_DOWN, GFX_KEY_OK,    GFX_KEY_BACK,
                                     GFX_KEY_TICK, GFX_KEY_LEFT, GFX_KEY_RIGHT, GFX_KEY_ERASE};
    const char *const found = strchr(names, name);
    return found ? keys[found - names] : GFX_KEY_CHAR(name);
}

/* Calls all that a main loop does, and measures the stack below that loop's own. */
static bool press(gfx_key_t key, tally_t *tally)
{
    volatile uint32_t *const top = board_stack_pointer();
    volatile uint32_t *deepest = top - PAINTED_WORDS;
    for (volatile uint32_t *word = deepest; word < top; word++) {
        *word = PAINT;
    }
    product_bytes_sent = 0;
    board_start_ticks();
    APP.key(key);
    APP.draw();
    const gfx_status_t status = gfx_display_flush(&product_display);
    const uint32_t ticks = board_ticks();
    while (*deepest == PAINT) {
        deepest++;
    }
    const uint32_t stack = (uint32_t)(top - deepest) * (uint32_t)sizeof *top;
    tally->most_stack = stack > tally->most_stack ? stack : tally->most_stack;
    if (key != GFX_KEY_TICK && key != GFX_KEY_NONE) {
        tally->presses++;
        tally->ticks += ticks;
        tally->most_ticks = ticks > tally->most_ticks ? ticks : tally->most_ticks;
        tally->bytes += product_bytes_sent;
    }
    return status == GFX_OK;
}

static void draw_strip(gfx_canvas_t *canvas, void *context)
{
    (void)canvas;
    (void)context;
    APP.draw();
}

int main(void)
{
    const char *const command = board_command_line();
    const char *keys = strchr(command, ' ');
    const gfx_status_t status = strncmp(command, "strips", 6) == 0
                                    ? gfx_display_init_strips(&product_display, &product_config,
                                                              STRIP_ROWS, draw_strip, NULL)
                                    : gfx_display_init(&product_display, &product_config);
    if (status != GFX_OK || !keys) {
        return 1;
    }
    APP.start(&product_display, product_config.panel);
    tally_t tally = {0};
    bool is_sound = press(GFX_KEY_NONE, &tally);
    while (is_sound && *++keys) {
        is_sound = press(key_named(*keys), &tally);
    }
    if (!tally.presses) {
        return 1;
    }
    board_print_value("key", tally.ticks / tally.presses * BOARD_INSTRUCTIONS_PER_TICK);
    board_print_value("key-most", tally.most_ticks * BOARD_INSTRUCTIONS_PER_TICK);
    board_print_value("key-bytes", tally.bytes / tally.presses);
    uint32_t random = 1;
    for (int i = 0; is_sound && i < RANDOM_KEYS; i++) {
        random = random * 1664525 + 1013904223;
        is_sound = press(key_named("UDDDOOOOBTTTLRE9"[random >> 28]), &tally);
    }
    board_print_value("stack", tally.most_stack);
    return !is_sound;
}
