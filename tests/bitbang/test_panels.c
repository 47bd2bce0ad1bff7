/* From the canvas, over the wires, to a chip model's glass. */
#include "bench.h"
#include "exercise.h"

static bench_t bench;

static const gfx_framing_t *const framings[] = {
    &gfx_framing_spi4, &gfx_framing_spi3, &gfx_framing_i2c, &gfx_framing_8080, &gfx_framing_6800,
};

#define PIN(name) (1U << GFX_PIN_##name)

/* As docs/porting.md lists them. A board need not have any other pin. */
static uint32_t pins_of(const gfx_panel_t *panel, gfx_bus_kind_t kind)
{
    static const uint32_t by_kind[] = {
        [GFX_BUS_SPI4] = PIN(CS) | PIN(A0) | PIN(SCL) | PIN(SDA),
        [GFX_BUS_SPI3] = PIN(CS) | PIN(SCL) | PIN(SDA),
        [GFX_BUS_I2C] = PIN(SCL) | PIN(SDA),
        [GFX_BUS_8080] = PIN(CS) | PIN(A0) | PIN(WR) | PIN(RD) | 0xFF,
        [GFX_BUS_6800] = PIN(CS) | PIN(A0) | PIN(RW) | PIN(E) | 0xFF,
    };
    return by_kind[kind] | (panel->cascade ? PIN(CS_SLAVE) : 0) |
           (bench.pins.has_reset ? PIN(RESET) : 0);
}

static unsigned bytes_set;

static void set_byte(void *context, uint8_t byte)
{
    bytes_set++;
    for (int bit = 0; bit < 8; bit++) {
        bench.pins.set(context, GFX_PIN_D0 + bit, byte >> bit & 1);
    }
}

/* `adjust` may change the pins first. */
static void run(const gfx_panel_t *panel, const gfx_framing_t *framing, void (*adjust)(void))
{
    const gfx_bus_kind_t kind = gfx_framing_kind(framing);
    gfx_sim_t *sim = NULL;
    cr_assert_eq(gfx_sim_open(&sim, panel, NULL), GFX_OK);
    const gfx_bus_t chip = gfx_sim_bus(sim, framing);
    bench_wire(&bench, &chip);
    bench.pins.has_reset = true;
    if (adjust) {
        adjust();
    }
    const gfx_status_t status = bench_start(&bench, panel, kind);
    cr_assert_eq(status, gfx_panel_timing(panel, kind) ? GFX_OK : GFX_ERROR_WRONG_BUS);
    if (status == GFX_OK) {
        exercise_port(panel, &bench.port.bus, sim);
    }
    cr_expect_eq(bench.touched, status == GFX_OK ? pins_of(panel, kind) : 0);
    gfx_sim_close(sim);
}

Test(panels, every_panel_on_every_bus)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        for (size_t f = 0; f < COUNT(framings); f++) {
            run(gfx_panel_at(i), framings[f], NULL);
        }
    }
}

Test(panels, the_sed1522_s_reset_level_selects_its_bus)
{
    run(gfx_panel_find("sed1522-69x8"), &gfx_framing_8080, NULL);
    cr_expect_eq(bench.by_port[GFX_PIN_RESET], GFX_PIN_LOW);
    run(gfx_panel_find("sed1522-69x8"), &gfx_framing_6800, NULL);
    cr_expect_eq(bench.by_port[GFX_PIN_RESET], GFX_PIN_HIGH);
    run(gfx_panel_find("st7522-96x16"), &gfx_framing_8080, NULL);
    cr_expect_eq(bench.by_port[GFX_PIN_RESET], GFX_PIN_HIGH);
}

static void write_only(void)
{
    bench.pins.get = NULL;
    bench.pins.has_reset = false;
    bench.pins.set_byte = set_byte;
}

Test(panels, with_a_byte_wide_port_and_neither_reads_nor_reset)
{
    run(gfx_panel_find("sed1522-138x16"), &gfx_framing_6800, write_only);
    cr_expect(!bench.port.bus.read && !bench.port.bus.reset);
    cr_expect_gt(bytes_set, 138 * 2);
}

Test(panels, missing_arguments_are_refused_before_any_pin_moves)
{
    const gfx_panel_t *const panel = gfx_panel_find("st7528-160x100");
    bench_wire(&bench, NULL);
    cr_expect_eq(gfx_bitbang_init_spi4(NULL, panel, &bench.pins), GFX_ERROR_ARGUMENT);
    cr_expect_eq(gfx_bitbang_init_spi3(&bench.port, NULL, &bench.pins), GFX_ERROR_ARGUMENT);
    cr_expect_eq(gfx_bitbang_init_i2c(&bench.port, panel, NULL), GFX_ERROR_ARGUMENT);
    bench.pins.get = NULL;
    cr_expect_eq(bench_start(&bench, panel, GFX_BUS_I2C), GFX_ERROR_ARGUMENT);
    bench.pins.delay = NULL;
    cr_expect_eq(bench_start(&bench, panel, GFX_BUS_8080), GFX_ERROR_ARGUMENT);
    cr_expect_eq(bench.touched, 0);
}

Test(panels, the_chip_stays_selected_across_a0_only_where_it_asks_to)
{
    run(gfx_panel_find("ssd1322-256x64"), &gfx_framing_spi4, NULL);
    cr_expect_gt(bench.held_changes, 0);
    cr_expect(bench.high[GFX_PIN_CS]);
    run(gfx_panel_find("ssd1306-72x40"), &gfx_framing_spi4, NULL);
    cr_expect_eq(bench.held_changes, 0);
}
