/*
 * Seeded keys and changes, in boxes of every size. However a widget came to its state, the glass
 * has to show what painting it afresh gives.
 */
#include "gfx/chips/st7522.h"
#include "gfx/chips/st7528.h"
#include "gfx/chips/st7548t.h"
#include "sample.h"

enum {
    BOXES = 20,
    CHANGES = 25,
    BACKGROUND = 9,
};

static const gfx_panel_t *const panels[] = {&gfx_panel_st7522_96x16, &gfx_panel_st7522_192x32,
                                            &gfx_panel_st7548_102x65, &gfx_panel_st7528_160x100};

static gfx_rect_t any_box(const gfx_canvas_t *canvas, uint32_t *seed)
{
    const gfx_coord_t width = gfx_canvas_width(canvas);
    const gfx_coord_t height = gfx_canvas_height(canvas);
    const uint32_t shape = random_next(seed) % 10;
    if (shape < 2) {
        return (gfx_rect_t){0, 0, width, height};
    }
    gfx_rect_t box;
    box.x = (gfx_coord_t)random_between(seed, -8, width / 3);
    box.y = (gfx_coord_t)random_between(seed, -8, height / 3);
    box.width = (gfx_coord_t)random_between(seed, 1, shape == 2 || shape == 3 ? 9 : width);
    box.height = (gfx_coord_t)random_between(seed, 1, shape == 3 || shape == 4 ? 9 : height);
    return box;
}

/* An off-screen canvas with the widget painted once, and held to its box by the clip. */
static const gfx_canvas_t *afresh(sample_t *sample, const gfx_canvas_t *like, gfx_rect_t box,
                                  gfx_ink_t background)
{
    static uint8_t memory[GFX_CANVAS_BYTES(192, 192, 4)];
    static gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, gfx_canvas_width(like), gfx_canvas_height(like),
                    gfx_canvas_depth(like), 0, memory, sizeof memory);
    gfx_fill(&canvas, background);
    gfx_canvas_set_clip(&canvas, &box);
    sample_t copy = *sample;
    sample_draw(&copy, &(gfx_ui_t){.canvas = &canvas});
    return &canvas;
}

static sample_t sample;
static const gfx_rect_t *clip;

static void draw_strip(gfx_canvas_t *canvas, void *context)
{
    gfx_canvas_set_clip(canvas, clip);
    sample_draw(&sample, context);
    gfx_canvas_set_clip(canvas, NULL);
}

/* What the clip holds back has to appear with the next frame. */
static void draw_under_a_clip(rig_t *rig, uint32_t *seed)
{
    const gfx_rect_t part = any_box(rig->canvas, seed);
    clip = &part;
    draw_strip(rig->canvas, &ui);
    rig_flush(rig);
    clip = NULL;
}

static void try_box(rig_t *rig, kind_t kind, uint32_t *seed)
{
    const gfx_ink_t background = rig->config.strip_rows ? GFX_WHITE : BACKGROUND;
    const gfx_rect_t box = any_box(rig->canvas, seed);
    sample_open(&sample, kind, box, seed);
    gfx_ui_clear(&ui);
    gfx_fill(rig->canvas, background);
    for (int i = 0; i < CHANGES; i++) {
        sample_change(&sample);
        if (i % 6 == 0) {
            draw_under_a_clip(rig, seed);
        }
        sample_draw(&sample, &ui);
        rig_flush(rig);
        rig_expect_glass(rig, afresh(&sample, rig->canvas, box, background));
        sample_draw(&sample, &ui);
        if (rig_flush(rig)) {
            cr_assert_fail("%s: painted again with no change", rig_name(rig));
        }
    }
    sample_close(&sample);
}

static void try_kind(kind_t kind)
{
    uint32_t seed = kind;
    for (size_t i = 0; i < 3 * COUNT(panels); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = panels[i / 3],
                                      .strip_rows = i % 3 == 1 ? 8 : 0,
                                      .draw = draw_strip,
                                      .draw_context = &ui});
        rig_orient(&rig, i % 3 == 2 ? GFX_ROTATE_90 : GFX_ROTATE_0, 0);
        ui = (gfx_ui_t){.canvas = rig.canvas};
        for (int box = 0; box < BOXES; box++) {
            try_box(&rig, kind, &seed);
        }
        rig_close(&rig);
    }
}

#define TEST_KIND(name, kind)                                                                      \
    Test(random, name)                                                                             \
    {                                                                                              \
        try_kind(kind);                                                                            \
    }

TEST_KIND(label, LABEL)
TEST_KIND(menu, MENU)
TEST_KIND(field, FIELD)
TEST_KIND(dialog, DIALOG)
TEST_KIND(status_bar, STATUS_BAR)
TEST_KIND(progress, PROGRESS)
TEST_KIND(gauge, GAUGE)
TEST_KIND(chart, CHART)
TEST_KIND(console, CONSOLE)
TEST_KIND(reading, READING)
TEST_KIND(tabs, TABS)

Test(random, boxes_at_the_limits_of_the_coordinates)
{
    const gfx_rect_t boxes[] = {
        {0, 0, INT16_MAX, INT16_MAX},
        {INT16_MIN, INT16_MIN, INT16_MAX, INT16_MAX},
        {INT16_MAX, INT16_MAX, INT16_MAX, INT16_MAX},
        {-16000, 3, INT16_MAX, 40},
        {3, -16000, 40, INT16_MAX},
        {5, 5, INT16_MIN, INT16_MIN},
    };
    uint32_t seed = 1;
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7528_160x100});
    ui = (gfx_ui_t){.canvas = rig.canvas};
    for (size_t i = 0; i < KINDS * COUNT(boxes); i++) {
        sample_open(&sample, (kind_t)(i % KINDS), boxes[i / KINDS], &seed);
        gfx_ui_clear(&ui);
        for (int change = 0; change < CHANGES; change++) {
            sample_change(&sample);
            sample_draw(&sample, &ui);
        }
        rig_flush(&rig);
        rig_expect_glass(&rig, afresh(&sample, rig.canvas, boxes[i / KINDS], GFX_WHITE));
        sample_close(&sample);
    }
    rig_close(&rig);
}

Test(random, boxes_count_from_the_origin)
{
    uint32_t seed = 2;
    for (size_t i = 0; i < 10 * KINDS; i++) {
        stage_gray();
        sample_open(&sample, (kind_t)(i % KINDS), (gfx_rect_t){0, 0, 70, 50}, &seed);
        for (int change = 0; change < CHANGES; change++) {
            sample_change(&sample);
        }
        sample_draw(&sample, &ui);
        const char *const picture = glass_in((gfx_rect_t){0, 0, 70, 50});
        gfx_fill(ui.canvas, GFX_WHITE);
        gfx_canvas_set_origin(ui.canvas, 33, 21);
        sample_draw(&sample, &ui);
        gfx_canvas_set_origin(ui.canvas, 0, 0);
        expect_glass((gfx_rect_t){33, 21, 70, 50}, picture);
        sample_close(&sample);
    }
}
