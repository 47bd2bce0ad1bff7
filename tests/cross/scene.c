/*
 * Shows a set of pictures on many kinds of display, and prints a line for each flush: its name, the
 * words that went over the bus and their digest. Every processor must print the same.
 */
#include "console.h"
#include "gfx/display.h"
#include "gfx/text.h"
#include "pictures.h"

typedef struct {
    const char *panel;
    const gfx_framing_t *framing;
    uint8_t max_transfer;
    uint8_t depth;
    uint8_t strip_rows;
    uint8_t rotation, mirror;
    bool shadow;
    bool small; /* Uses a corner of the glass, so that a gray canvas and shadow fit an AVR. */
} rig_t;

static const rig_t rigs[] = {
    {"st7525-192x64", .framing = &gfx_framing_spi4},
    {"st7525-192x64", &gfx_framing_i2c, .max_transfer = 32, .shadow = true},
    {"st7525-192x64", &gfx_framing_8080, .rotation = GFX_ROTATE_90},
    {"st7548-102x65", &gfx_framing_spi3, .rotation = GFX_ROTATE_270, .shadow = true},
    {"st7548-102x65", &gfx_framing_spi3_packed, .mirror = GFX_MIRROR_X},
    {"st7522-192x32", &gfx_framing_6800, .rotation = GFX_ROTATE_180, .shadow = true},
    {"sed1522-138x16", &gfx_framing_8080, .mirror = GFX_MIRROR_Y},
    {"st7528-160x100", &gfx_framing_spi3, .strip_rows = 16},
    {"st7528-160x100", &gfx_framing_i2c, .max_transfer = 30, .depth = 1},
    {"st7528-160x100", &gfx_framing_spi4, .shadow = true, .small = true},
    {"st7528-132x128", &gfx_framing_i2c, .rotation = GFX_ROTATE_90, .shadow = true, .small = true},
    {"st7565-128x64", &gfx_framing_spi4, .strip_rows = 24, .rotation = GFX_ROTATE_270},
    {"ssd1306-128x64", &gfx_framing_i2c, .shadow = true},
    {"ssd1325-128x64", &gfx_framing_spi4, .depth = 1},
    {"ssd1327-128x128", &gfx_framing_spi4, .shadow = true, .small = true},
};

enum {
    SMALL_WIDTH = 64,
    SMALL_HEIGHT = 37,
    MEMORY_BYTES = 2900,
    SHADOW_BYTES = GFX_SHADOW_BYTES(192, 64, 1),
    SKEWS = 4,
};

typedef struct {
    gfx_display_t display;
    const picture_t *picture;
    uint32_t seed;
    gfx_status_t status;
    uint32_t words, digest;
    /* Where 9-bit words are cut into transfers depends on whether the memory starts odd. */
    _Alignas(2) uint8_t memory[MEMORY_BYTES + SKEWS];
    uint8_t shadow[SHADOW_BYTES + SKEWS];
} show_t;

static void digest_value(show_t *show, uint32_t value)
{
    for (; value; value >>= 8) {
        show->digest = digest_add(show->digest, &(uint8_t){(uint8_t)value}, 1);
    }
}

static gfx_status_t digest_transfer(void *context, const gfx_transfer_t *transfer)
{
    show_t *const show = context;
    const uint8_t head[] = {transfer->chips, transfer->a0, transfer->address, transfer->word_bits};
    show->digest = digest_add(show->digest, head, sizeof head);
    if (transfer->word_bits == 8) {
        show->digest = digest_add(show->digest, transfer->bytes, transfer->length);
        show->words += transfer->length;
        return GFX_OK;
    }
    const uint16_t *const words = (const void *)transfer->bytes;
    for (size_t i = 0; i < transfer->length / sizeof *words; i++, show->words++) {
        digest_value(show, words[i] | 0x8000U);
    }
    return GFX_OK;
}

static void digest_wait(void *context, uint32_t microseconds)
{
    digest_value(context, microseconds);
}

static void print_number(uint32_t value)
{
    char text[GFX_NUMBER_BYTES];
    console_print(" ");
    console_print(gfx_text_from_number(text, sizeof text, (int32_t)(value & INT32_MAX), NULL));
}

static void draw(gfx_canvas_t *canvas, void *context)
{
    show_t *const show = context;
    const gfx_status_t status = show->picture->draw(canvas, show->seed);
    show->status = status == GFX_OK ? show->status : status;
    gfx_canvas_set_origin(canvas, 0, 0);
    gfx_canvas_set_clip(canvas, NULL);
}

static void report(show_t *show, size_t rig, const char *name)
{
    console_print(rigs[rig].panel);
    print_number((uint32_t)rig);
    console_print(" ");
    console_print(name);
    print_number(show->words);
    print_number(show->digest);
    console_print("\n");
    show->words = 0;
    show->digest = DIGEST_START;
}

static gfx_status_t set_up(show_t *show, size_t index, gfx_panel_t *panel, const gfx_bus_t *bus)
{
    const rig_t *const rig = &rigs[index];
    const gfx_panel_t *const whole = gfx_panel_find(rig->panel);
    if (!whole) {
        return GFX_ERROR_PANEL;
    }
    *panel = *whole;
    if (rig->small) {
        panel->width = SMALL_WIDTH;
        panel->height = SMALL_HEIGHT;
    }
    gfx_display_t *const display = &show->display;
    const gfx_display_config_t config = {.panel = panel,
                                         .bus = bus,
                                         .memory = show->memory + index % SKEWS,
                                         .size = MEMORY_BYTES,
                                         .depth = rig->depth};
    gfx_status_t status =
        rig->strip_rows ? gfx_display_init_strips(display, &config, rig->strip_rows, draw, show)
                        : gfx_display_init(display, &config);
    if (status == GFX_OK) {
        status = gfx_display_set_orientation(display, (gfx_rotation_t)rig->rotation, rig->mirror);
    }
    if (status == GFX_OK && rig->shadow) {
        status = gfx_display_set_shadow(display, show->shadow + index / 2 % SKEWS, SHADOW_BYTES);
    }
    return status;
}

static gfx_status_t show_pictures(show_t *show, size_t index)
{
    const rig_t *const rig = &rigs[index];
    const gfx_bus_t bus = {.framing = rig->framing,
                           .write = digest_transfer,
                           .wait = digest_wait,
                           .context = show,
                           .max_transfer = rig->max_transfer};
    gfx_panel_t panel;
    show->status = set_up(show, index, &panel, &bus);
    gfx_canvas_t *const canvas = gfx_display_canvas(&show->display);
    for (const picture_t *picture = pictures; picture->name && show->status == GFX_OK; picture++) {
        show->picture = picture;
        noise_next(&show->seed);
        if (rig->strip_rows) {
            gfx_canvas_invalidate(canvas, NULL);
        } else {
            draw(canvas, show);
        }
        const gfx_status_t flushed = gfx_display_flush(&show->display);
        show->status = flushed == GFX_OK ? show->status : flushed;
        report(show, index, picture->name);
    }
    if (show->status == GFX_OK) {
        show->status = gfx_display_close(&show->display);
        report(show, index, "close");
    }
    return show->status;
}

int main(void)
{
    static show_t show;
    for (size_t index = 0; index < COUNT(rigs); index++) {
        const gfx_status_t status = show_pictures(&show, index);
        if (status != GFX_OK) {
            console_print("failed with status");
            print_number(status);
            console_print("\n");
            return 1;
        }
    }
    console_print("done\n");
    return 0;
}
