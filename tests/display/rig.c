#include "rig.h"

#include <stdlib.h>
#include <string.h>

const gfx_framing_t *const all_framings[6] = {&gfx_framing_spi4,        &gfx_framing_spi3,
                                              &gfx_framing_spi3_packed, &gfx_framing_i2c,
                                              &gfx_framing_8080,        &gfx_framing_6800};

bool panel_has(const gfx_panel_t *panel, const gfx_framing_t *framing)
{
    return gfx_panel_timing(panel, gfx_framing_kind(framing)) != NULL;
}

uint16_t least_transfer(const gfx_panel_t *panel)
{
    return panel_has(panel, &gfx_framing_spi4)   ? 1
           : panel_has(panel, &gfx_framing_spi3) ? 3
           : panel_has(panel, &gfx_framing_i2c)  ? 2
                                                 : 1;
}

static gfx_status_t write_or_fail(void *context, const gfx_transfer_t *transfer)
{
    rig_t *const rig = context;
    const uint16_t limit = rig->config.max_transfer;
    if (transfer->length == 0 || (limit && transfer->length > limit)) {
        cr_assert_fail("%s: a transfer of %u bytes", rig_name(rig), transfer->length);
    }
    if (rig->held_chips && rig->held_chips != transfer->chips) {
        cr_assert_fail("%s: another chip is still selected", rig_name(rig));
    }
    rig->held_chips = transfer->keep_selected ? transfer->chips : 0;
    rig->writes++;
    if (rig->writes_until_failure < 0 || rig->writes_until_failure-- > 0) {
        return rig->model.write(rig->model.context, transfer);
    }
    rig->held_chips = 0;
    gfx_transfer_t half = *transfer;
    half.length = (uint16_t)(transfer->word_bits == 9 ? half.length / 4 * 2 : half.length / 2);
    if (rig->fails_half_way && half.length) {
        rig->model.write(rig->model.context, &half);
    }
    return GFX_ERROR_BUS;
}

static void pass_wait(void *context, uint32_t microseconds)
{
    const rig_t *const rig = context;
    if (rig->held_chips) {
        cr_assert_fail("%s: a wait with the chip selected", rig_name(rig));
    }
    rig->model.wait(rig->model.context, microseconds);
}

static gfx_status_t pass_reset(void *context, bool high)
{
    const rig_t *const rig = context;
    return rig->model.reset(rig->model.context, high);
}

static gfx_status_t pass_read(void *context, const gfx_transfer_t *transfer)
{
    rig_t *const rig = context;
    rig->held_chips = 0;
    return rig->model.read(rig->model.context, transfer);
}

static void *garbage(size_t size)
{
    void *const memory = malloc(size);
    cr_assert_not_null(memory);
    return memset(memory, 0xA5, size);
}

void rig_open(rig_t *rig, rig_config_t config)
{
    const gfx_panel_t *const panel = config.panel;
    for (size_t i = 0; !config.framing; i++) {
        config.framing = panel_has(panel, all_framings[i]) ? all_framings[i] : NULL;
    }
    config.depth = config.depth ? config.depth : gfx_panel_depth(panel);
    *rig = (rig_t){.config = config, .writes_until_failure = -1};
    cr_assert_eq(gfx_sim_open(&rig->sim, panel, NULL), GFX_OK, "%s", panel->name);
    rig->model = gfx_sim_bus(rig->sim, config.framing);
    rig->bus = (gfx_bus_t){
        .framing = config.framing,
        .write = write_or_fail,
        .wait = pass_wait,
        .reset = config.no_reset_pin ? NULL : pass_reset,
        .read = rig->model.read ? pass_read : NULL,
        .context = rig,
        .max_transfer = config.max_transfer,
    };
    rig_run_again(rig);
}

void rig_run_again(rig_t *rig)
{
    const rig_config_t config = rig->config;
    const gfx_panel_t *const panel = config.panel;
    const size_t size =
        config.strip_rows
            ? GFX_STRIP_BYTES(panel->width, panel->height, config.depth, config.strip_rows)
            : GFX_DISPLAY_BYTES(panel->width, panel->height, config.depth);
    free(rig->memory);
    rig->memory = garbage(size);
    const gfx_display_config_t setup = {panel, &rig->bus, rig->memory, size, config.depth};
    cr_assert_eq(config.strip_rows
                     ? gfx_display_init_strips(&rig->display, &setup, config.strip_rows,
                                               config.draw, config.draw_context)
                     : gfx_display_init(&rig->display, &setup),
                 GFX_OK, "%s", rig_name(rig));
    rig->canvas = gfx_display_canvas(&rig->display);
    if (config.shadow) {
        const size_t bytes = GFX_SHADOW_BYTES(panel->width, panel->height, gfx_panel_depth(panel));
        free(rig->shadow);
        rig->shadow = garbage(bytes);
        cr_assert_eq(gfx_display_set_shadow(&rig->display, rig->shadow, bytes), GFX_OK);
    }
}

void rig_close(rig_t *rig)
{
    gfx_sim_close(rig->sim);
    free(rig->memory);
    free(rig->shadow);
}

const char *rig_name(const rig_t *rig)
{
    const rig_config_t *const config = &rig->config;
    return format_text("%s, bus %d%s, depth %u, limit %u, shadow %d, strips %u, turn %d, mirror %u",
                       config->panel->name, gfx_framing_kind(config->framing),
                       config->framing == &gfx_framing_spi3_packed ? " packed" : "", config->depth,
                       config->max_transfer, config->shadow, config->strip_rows, rig->rotation,
                       rig->mirror);
}

void rig_orient(rig_t *rig, gfx_rotation_t rotation, uint8_t mirror)
{
    cr_assert_eq(gfx_display_set_orientation(&rig->display, rotation, mirror), GFX_OK);
    rig->rotation = rotation;
    rig->mirror = mirror;
}

int rig_register(rig_t *rig, const char *name)
{
    const char *const settings = format_text("\n%s", gfx_sim_settings(rig->sim));
    const char *const line = strstr(settings, format_text("\n%s ", name));
    cr_assert_not_null(line, "no %s in:%s", name, settings);
    return (int)strtol(line + 1 + strlen(name), NULL, 10);
}

uint64_t rig_flush(rig_t *rig)
{
    const uint64_t before = gfx_sim_stats(rig->sim)->bytes;
    const gfx_status_t status = gfx_display_flush(&rig->display);
    if (status != GFX_OK) {
        cr_assert_fail("%s: %s", rig_name(rig), gfx_status_message(status));
    }
    cr_assert_not(rig->held_chips, "%s: left selected", rig_name(rig));
    return gfx_sim_stats(rig->sim)->bytes - before;
}

void rig_set_all_on(rig_t *rig, bool all_on)
{
    const bool has_it = rig->config.panel->chip->features & GFX_CHIP_ALL_ON;
    cr_assert_eq(gfx_display_set_all_on(&rig->display, all_on),
                 has_it ? GFX_OK : GFX_ERROR_UNSUPPORTED);
    rig->all_on = all_on && has_it;
}

/* The level at a dot of the glass, worked out from the documented meaning of each setting. */
static int expected_level(const rig_t *rig, const gfx_canvas_t *canvas, int x, int y)
{
    const int right = rig->config.panel->width - 1;
    const int bottom = rig->config.panel->height - 1;
    x = rig->mirror & GFX_MIRROR_X ? right - x : x;
    y = rig->mirror & GFX_MIRROR_Y ? bottom - y : y;
    const int sources[4][2] = {{x, y}, {y, right - x}, {right - x, bottom - y}, {bottom - y, x}};
    int source[2] = {sources[rig->rotation][0], sources[rig->rotation][1]};
    int *const scrolled = &source[rig->rotation % 2 ? 0 : 1];
    *scrolled = (*scrolled + rig->scroll) % rig->config.panel->chip->lines;
    const int level = gfx_canvas_pixel(canvas, (gfx_coord_t)source[0], (gfx_coord_t)source[1]);
    return rig->dark ? 0 : rig->all_on ? 15 : rig->invert ? 15 - level : level;
}

void rig_expect_glass(rig_t *rig, const gfx_canvas_t *canvas)
{
    const gfx_panel_t *const panel = rig->config.panel;
    const uint8_t *const glass = gfx_sim_glass(rig->sim);
    if (gfx_sim_misuse_count(rig->sim)) {
        cr_assert_fail("%s: %s", rig_name(rig), gfx_sim_misuse(rig->sim, 0));
    }
    for (int y = 0; y < panel->height; y++) {
        for (int x = 0; x < panel->width; x++) {
            const int level = expected_level(rig, canvas, x, y);
            const int even_gray = panel->emissive ? 17 * level : 255 - 17 * level;
            const int gray = panel->response ? panel->response[level] : even_gray;
            if (glass[y * panel->width + x] != gray) {
                cr_assert_fail("%s: dot %d,%d is %d, not %d", rig_name(rig), x, y,
                               glass[y * panel->width + x], gray);
            }
        }
    }
}

void rig_flush_and_check(rig_t *rig)
{
    rig_flush(rig);
    rig_expect_glass(rig, rig->canvas);
}

void draw_noise(gfx_canvas_t *canvas, uint32_t *seed)
{
    const gfx_bitmap_t pixels = gfx_canvas_bitmap(canvas);
    random_fill(seed, (uint8_t *)pixels.bits, (size_t)pixels.stride * (size_t)pixels.height);
    gfx_canvas_invalidate(canvas, NULL);
}

void draw_random_marks(gfx_canvas_t *canvas, uint32_t *seed)
{
    for (int32_t marks = random_between(seed, 1, 12); marks; marks--) {
        const int32_t x = random_between(seed, -4, gfx_canvas_width(canvas));
        const int32_t y = random_between(seed, -4, gfx_canvas_height(canvas));
        const int32_t width = random_next(seed) % 2 ? 1 : random_between(seed, 1, 40);
        const int32_t height = random_next(seed) % 2 ? 1 : random_between(seed, 1, 70);
        gfx_fill_rect(canvas, (gfx_coord_t)x, (gfx_coord_t)y, (gfx_coord_t)width,
                      (gfx_coord_t)height, (gfx_ink_t)random_between(seed, 0, GFX_INVERT));
    }
}
