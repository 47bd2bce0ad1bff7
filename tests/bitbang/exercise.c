#include "exercise.h"

#include "gfx/display.h"
#include "gfx/draw.h"
#include "support.h"

typedef struct {
    gfx_status_t status_result, ram_result;
    uint16_t status;
    uint8_t ram[16];
} readings_t;

static void draw_boxes(gfx_canvas_t *canvas, uint32_t *seed)
{
    for (int i = 0; i < 12; i++) {
        gfx_fill_rect(canvas, (gfx_coord_t)random_between(seed, -9, gfx_canvas_width(canvas)),
                      (gfx_coord_t)random_between(seed, -9, gfx_canvas_height(canvas)), 40, 13,
                      (gfx_ink_t)random_between(seed, 1, GFX_INVERT));
    }
}

static readings_t run(const gfx_panel_t *panel, const gfx_bus_t *bus, gfx_sim_t *sim)
{
    static uint8_t memory[GFX_DISPLAY_BYTES(256, 128, 4)];
    const char *const label =
        format_text("%s, bus %d", panel->name, gfx_framing_kind(bus->framing));
    gfx_display_t display;
    cr_assert_eq(gfx_display_open(&display, panel, bus, memory, sizeof memory), GFX_OK, "%s",
                 label);
    gfx_canvas_t *const canvas = gfx_display_canvas(&display);
    uint32_t seed = 3;
    gfx_fill_rect(canvas, panel->width - 70, 0, 70, 8, 5);
    for (int frame = 0; frame < 2; frame++) {
        draw_boxes(canvas, &seed);
        cr_assert_eq(gfx_display_flush(&display), GFX_OK, "%s", label);
        const uint8_t *gray = gfx_sim_glass(sim);
        int wrong = 0;
        for (int dot = 0; dot < panel->width * panel->height; dot++) {
            const int level = gfx_canvas_pixel(canvas, dot % panel->width, dot / panel->width);
            const int even_gray = 17 * (panel->emissive ? level : 15 - level);
            wrong += gray[dot] != (panel->response ? panel->response[level] : even_gray);
        }
        cr_expect_eq(wrong, 0, "%s: %d dots are wrong", label, wrong);
    }
    const uint8_t chip = panel->cascade ? GFX_SLAVE : GFX_MASTER;
    readings_t readings = {0};
    readings.status_result = gfx_display_read_status(&display, chip, &readings.status);
    readings.ram_result = gfx_display_read_ram(&display, chip, 0, 50, readings.ram, 16);
    cr_expect_eq(gfx_sim_misuse_count(sim), 0, "%s: %s", label, gfx_sim_misuse(sim, 0));
    return readings;
}

void exercise_port(const gfx_panel_t *panel, const gfx_bus_t *port, gfx_sim_t *sim)
{
    const readings_t through_port = run(panel, port, sim);
    if (port->read) {
        gfx_sim_t *twin = NULL;
        cr_assert_eq(gfx_sim_open(&twin, panel, NULL), GFX_OK);
        const gfx_bus_t bus = gfx_sim_bus(twin, port->framing);
        const readings_t direct = run(panel, &bus, twin);
        cr_expect_eq(through_port.status_result, direct.status_result, "%s", panel->name);
        cr_expect_eq(through_port.ram_result, direct.ram_result, "%s", panel->name);
        cr_expect_eq(through_port.status, direct.status, "%s", panel->name);
        cr_expect_arr_eq(through_port.ram, direct.ram, sizeof direct.ram, "%s", panel->name);
        gfx_sim_close(twin);
    }
}
