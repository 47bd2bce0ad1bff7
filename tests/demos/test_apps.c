/* The meter and the instrument. */
#include <string.h>

#include "app.h"
#include "demo.h"
#include "qr.h"
#include "rig.h"

/* ---- Through the programs ---- */

#define PAY_50 "ok,5,0,ok,"
#define TO_PIN "ok,down,down,ok,"
#define TO_CODE "ok,down,down,ok,tick,tick,tick"

static const char *meter_after(const char *keys)
{
    return FRAME(DEMO("meter"), "--keys", keys);
}

Test(meter, takes_a_payment_only_after_a_yes)
{
    cr_expect_str_eq(meter_after(PAY_50 "ok,back"), meter_after(""));
    cr_expect_str_neq(meter_after(PAY_50 "down,ok,up"), meter_after(""));
    cr_expect_str_eq(meter_after(PAY_50 "down,ok," PAY_50 "down,ok,up"),
                     meter_after("ok,1,0,0,ok,down,ok,up"));
}

Test(meter, opens_its_settings_only_for_the_pin)
{
    const char *const settings = meter_after(TO_PIN "1,2,3,4,ok");
    cr_expect_str_neq(meter_after(TO_PIN "1,2,3,5,ok,tick"), settings);
    cr_expect_str_neq(meter_after(TO_PIN "1,2,3,ok,tick"), settings);
    cr_expect_str_eq(meter_after(TO_PIN "up,ok,up,+up,ok,up,up,up,ok,up,up,up,up,ok"), settings);
}

Test(meter, changes_its_language)
{
    cr_expect_str_neq(meter_after(TO_PIN "1,2,3,4,ok,ok,down,ok,back,back"), meter_after(""));
    cr_expect_str_eq(meter_after(TO_PIN "1,2,3,4,ok,ok,down,back,back,back"), meter_after(""));
}

static const char *scanned(const char *panel, const char *keys)
{
    const char *const picture = scratch_path("screen.pgm");
    cr_assert_eq(RUN(DEMO("instrument"), "--panel", panel, "--keys", keys, "--out", picture).status,
                 0);
    return RUN("zbarimg", "--quiet", "--raw", "--nodbus", picture).out;
}

Test(instrument, shows_a_qr_code_that_zbar_reads_from_the_model)
{
    cr_expect_str_eq(scanned("st7528-160x100", TO_CODE), "Duct 7: 44.8 Pa\n");
    cr_expect_str_eq(scanned("ssd1327-128x128", TO_CODE), "Duct 7: 44.8 Pa\n", "on an OLED");
    cr_expect_str_eq(scanned("st7528-160x100",
                             "up,ok,down,ok,erase,4,2,ok,right,down,ok,down,ok,tick,tick,tick"),
                     "Duct 42: 0.0 Pa\n");
}

/* ---- On a display of their own ---- */

/* The real encoder is tested above. Any bits that follow the text will do here. */
bool qr_encode(const char *text, uint8_t bits[GFX_CANVAS_BYTES(QR_SIDE, QR_SIDE, 1)])
{
    for (size_t i = 0; i < GFX_CANVAS_BYTES(QR_SIDE, QR_SIDE, 1); i++) {
        bits[i] = (uint8_t)text[i % strlen(text)];
    }
    return true;
}

static const app_t *app;

static void draw_strip(gfx_canvas_t *canvas, void *context)
{
    (void)canvas;
    (void)context;
    app->draw();
}

/* An app knows one canvas, so that is made an off-screen one for a moment. */
static gfx_canvas_t painted_afresh(gfx_canvas_t *canvas)
{
    static uint8_t memory[GFX_CANVAS_BYTES(192, 128, 4)];
    const gfx_canvas_t real = *canvas;
    gfx_canvas_init(canvas, gfx_canvas_width(&real), gfx_canvas_height(&real),
                    gfx_canvas_depth(&real), 0, memory, sizeof memory);
    app->draw();
    const gfx_canvas_t fresh = *canvas;
    *canvas = real;
    return fresh;
}

static void press_at_random(const app_t *which, const char *panel, uint8_t strip_rows)
{
    static const gfx_key_t keys[] = {GFX_KEY_UP,   GFX_KEY_DOWN,  GFX_KEY_DOWN,  GFX_KEY_OK,
                                     GFX_KEY_OK,   GFX_KEY_OK,    GFX_KEY_BACK,  GFX_KEY_TICK,
                                     GFX_KEY_TICK, GFX_KEY_RIGHT, GFX_KEY_ERASE, GFX_KEY_CHAR('9')};
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = gfx_panel_find(panel),
                                  .strip_rows = strip_rows,
                                  .draw = draw_strip});
    app = which;
    app->start(&rig.display, rig.config.panel);
    uint32_t seed = 1;
    for (int step = 0; step < 1500; step++) {
        app->key(keys[random_next(&seed) % COUNT(keys)]);
        app->draw();
        rig_flush(&rig);
        const gfx_canvas_t fresh = painted_afresh(rig.canvas);
        rig_expect_glass(&rig, &fresh);
        app->draw();
        cr_assert_eq(rig_flush(&rig), 0, "step %d painted twice", step);
    }
    rig_close(&rig);
}

#define TEST_APP(which, name, panel, strip_rows)                                                   \
    Test(which, sends_just_its_changes_##name)                                                     \
    {                                                                                              \
        press_at_random(&which##_app, panel, strip_rows);                                          \
    }

TEST_APP(meter, at_1_bpp, "st7522-192x32", 0)
TEST_APP(meter, in_strips, "st7522-192x32", 8)
TEST_APP(meter, at_4_bpp, "st7528-132x128", 0)
TEST_APP(instrument, at_4_bpp, "st7528-160x100", 0)
TEST_APP(instrument, in_strips, "st7528-160x100", 16)
TEST_APP(instrument, at_1_bpp, "ssd1306-128x64", 0)
