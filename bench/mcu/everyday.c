/* u8g2's figures in ../report/peers.txt are for exactly this work, down to the random numbers. */
#include "everyday.h"

#include "../noise.h"
#include "gfx/blit.h"
#include "gfx/chips/st7525.h"
#include "gfx/chips/st7528.h"
#include "gfx/display.h"
#include "gfx/dither.h"
#include "gfx/draw.h"
#include "gfx/text.h"

extern const gfx_font_t big_digits, smooth_ascii; /* CMakeLists.txt makes them. */

enum {
    WIDTH = 192,
    HEIGHT = 64,
    GRAY_WIDTH = 160,
    GRAY_HEIGHT = 100,
    STRIP_ROWS = 8,
    LINES = 4,
};

static const char *const readings[LINES] = {"-23.57", "108.40", "6,391.2", "0.0075"};
static const char *const chinese[LINES] = {"有功电能 0482.6", "A相电流 5.31A", "剩余金额：￥96.20",
                                           "请插入用户卡"};
static const char *const english[LINES] = {"Battery 3.91 V, 74 %", "Last sync 14:07:52",
                                           "RSSI -67 dBm ch 11", "Queue: 3 jobs waiting"};

static _Alignas(4) uint8_t memory[GFX_DISPLAY_BYTES(GRAY_WIDTH, GRAY_HEIGHT, 4)];
static _Alignas(4) uint8_t shadow[GFX_SHADOW_BYTES(GRAY_WIDTH, GRAY_HEIGHT, 4)];
static uint8_t random_bytes[1024];
static gfx_display_t display;
static gfx_canvas_t *canvas;
static gfx_status_t first_failure;
static uint32_t seed;
static unsigned turn;

static void require(gfx_status_t status)
{
    if (first_failure == GFX_OK) {
        first_failure = status;
    }
}

static gfx_coord_t random_below(uint32_t limit)
{
    return (gfx_coord_t)(noise_next(&seed) * limit >> 16);
}

static void draw_pixels(void)
{
    for (int left = 200; left; left--) {
        const gfx_coord_t x = random_below(WIDTH);
        gfx_draw_pixel(canvas, x, random_below(HEIGHT), GFX_BLACK);
    }
}

static void draw_grid(void)
{
    for (int x = 1; x < WIDTH; x += 12) {
        gfx_draw_line(canvas, (gfx_coord_t)x, 0, (gfx_coord_t)x, HEIGHT - 1, GFX_BLACK);
    }
    for (int y = 2; y < HEIGHT; y += 9) {
        gfx_draw_line(canvas, 0, (gfx_coord_t)y, WIDTH - 1, (gfx_coord_t)y, GFX_BLACK);
    }
}

static void draw_wave(void)
{
    gfx_coord_t last = 30;
    for (int x = 2; x < WIDTH; x += 2) {
        const gfx_coord_t sample = (gfx_coord_t)(24 + random_below(16));
        gfx_draw_line(canvas, (gfx_coord_t)(x - 2), last, (gfx_coord_t)x, sample, GFX_BLACK);
        last = sample;
    }
}

static void draw_spectrum(void)
{
    for (int x = 0; x < WIDTH; x += 4) {
        const gfx_coord_t height = (gfx_coord_t)(1 + random_below(60));
        gfx_fill_rect(canvas, (gfx_coord_t)x, (gfx_coord_t)(HEIGHT - height), 3, height, GFX_BLACK);
    }
}

static void draw_buttons(void)
{
    for (int i = 0; i < 6; i++) {
        gfx_draw_round_rect(canvas, (gfx_coord_t)(3 + 62 * (i % 3)),
                            (gfx_coord_t)(5 + 28 * (i / 3)), 57, 21, 4, GFX_BLACK);
    }
}

static void draw_rings(void)
{
    for (gfx_coord_t radius = 5; radius <= 29; radius += 6) {
        gfx_draw_circle(canvas, 90, 31, radius, GFX_BLACK);
    }
}

static void draw_triangle(void)
{
    gfx_fill_triangle(canvas, 20, 3, 150, 22, 61, 60, GFX_BLACK);
}

static void draw_icons(void)
{
    for (size_t i = 0; i < 8; i++) {
        const gfx_bitmap_t icon = {&random_bytes[i * GFX_CANVAS_BYTES(16, 16, 1)], 16, 16, 0, 1};
        const gfx_blit_options_t as_xbm = {.xbm = true};
        gfx_blit_with(canvas, &icon, (gfx_coord_t)(3 + 21 * i), 11, &as_xbm);
    }
}

static void draw_digits(void)
{
    gfx_draw_text(canvas, &big_digits, 9, 7, readings[turn % LINES], GFX_BLACK);
}

static void draw_lines(const gfx_font_t *font, const char *const lines[LINES], int top, int pitch)
{
    for (int i = 0; i < LINES; i++) {
        gfx_draw_text(canvas, font, 5, (gfx_coord_t)(top + i * pitch), lines[i], GFX_BLACK);
    }
}

static void draw_latin(void)
{
    draw_lines(&gfx_font_6x10, english, 3, 13);
}

static void draw_chinese(void)
{
    draw_lines(&gfx_font_cjk16, chinese, 0, 16);
}

static void draw_smooth_text(void)
{
    draw_lines(&smooth_ascii, english, 3, 16);
}

static void draw_doubled(void)
{
    const gfx_text_options_t options = {.scale = 2};
    gfx_draw_text_styled(canvas, &gfx_font_cjk16, 0, 9, chinese[3], GFX_TEXT_ALL, GFX_BLACK,
                         &options);
}

static void draw_upright(void)
{
    const gfx_text_options_t options = {.direction = GFX_TEXT_ANTICLOCKWISE};
    gfx_draw_text_styled(canvas, &gfx_font_6x10, 30, 1, "Flow l/min", GFX_TEXT_ALL, GFX_BLACK,
                         &options);
}

static void draw_centred(void)
{
    for (int i = 0; i < LINES; i++) {
        const gfx_rect_t box = {0, (gfx_coord_t)(16 * i), WIDTH, 16};
        const gfx_text_options_t options = {.align = GFX_ALIGN_CENTER};
        gfx_draw_text_box(canvas, &gfx_font_cjk16, &box, chinese[i], GFX_TEXT_ALL, GFX_BLACK,
                          &options);
    }
}

static void send_all(void)
{
    gfx_canvas_invalidate(canvas, NULL);
    require(gfx_display_flush(&display));
}

static void paint_meter(gfx_canvas_t *target, void *context)
{
    (void)context;
    gfx_draw_text(target, &gfx_font_cjk16, 1, 1, chinese[0], GFX_BLACK);
    gfx_draw_text(target, &gfx_font_6x10, 1, 20, english[0], GFX_BLACK);
    gfx_draw_text(target, &gfx_font_6x10, 1, 33, readings[turn % LINES], GFX_BLACK);
    gfx_draw_round_rect(target, 1, 48, 60, 12, 3, GFX_BLACK);
    gfx_fill_rect(target, 3, 50, (gfx_coord_t)(20 + turn), 8, GFX_BLACK);
}

static void show_meter(void)
{
    gfx_fill(canvas, GFX_WHITE);
    paint_meter(canvas, NULL);
    require(gfx_display_flush(&display));
}

static void dither_picture(const gfx_dither_method_t *method)
{
    static int16_t errors[GFX_DITHER_WORDS(GRAY_WIDTH)];
    const gfx_dither_config_t config = {{0, 0, GRAY_WIDTH, GRAY_HEIGHT}, method, NULL};
    gfx_dither_t dither;
    require(gfx_dither_begin(&dither, canvas, &config, errors, sizeof errors));
    for (int row = 0; row < GRAY_HEIGHT; row++) {
        gfx_dither_row(&dither, &random_bytes[random_below(800)]);
    }
}

static void dither_diffusing(void)
{
    dither_picture(&gfx_dither_floyd_steinberg);
}

static void dither_ordered(void)
{
    dither_picture(&gfx_dither_blue_noise);
}

static gfx_status_t discard(void *context, const gfx_transfer_t *transfer)
{
    (void)context;
    (void)transfer;
    return GFX_OK;
}

static void skip_wait(void *context, uint32_t microseconds)
{
    (void)context;
    (void)microseconds;
}

static const gfx_bus_t bus = {.framing = &gfx_framing_spi4, .write = discard, .wait = skip_wait};

static void open_panel(const gfx_panel_t *panel)
{
    seed = 0;
    noise_fill(&seed, random_bytes, sizeof random_bytes);
    require(gfx_display_open(&display, panel, &bus, memory, sizeof memory));
    canvas = gfx_display_canvas(&display);
}

static void open_mono(void)
{
    open_panel(&gfx_panel_st7525_192x64);
}

static void open_gray(void)
{
    open_panel(&gfx_panel_st7528_160x100);
}

static void open_turned(void)
{
    open_mono();
    require(gfx_display_set_orientation(&display, GFX_ROTATE_90, 0));
}

static void open_strips(void)
{
    const gfx_display_config_t config = {
        .panel = &gfx_panel_st7525_192x64,
        .bus = &bus,
        .memory = memory,
        .size = GFX_STRIP_BYTES(WIDTH, HEIGHT, 1, STRIP_ROWS),
    };
    require(gfx_display_init_strips(&display, &config, STRIP_ROWS, paint_meter, NULL));
}

static void add_shadow(void)
{
    require(gfx_display_set_shadow(&display, shadow, sizeof shadow));
}

const everyday_work_t everyday_works[] = {
    {"pixels", draw_pixels, open_mono},
    {"grid", draw_grid, NULL},
    {"wave", draw_wave, NULL},
    {"spectrum", draw_spectrum, NULL},
    {"buttons", draw_buttons, NULL},
    {"rings", draw_rings, NULL},
    {"triangle", draw_triangle, NULL},
    {"icons", draw_icons, NULL},
    {"digits", draw_digits, NULL},
    {"latin", draw_latin, NULL},
    {"chinese", draw_chinese, NULL},
    {"doubled", draw_doubled, NULL},
    {"upright", draw_upright, NULL},
    {"centred", draw_centred, NULL},
    {"send", send_all, NULL},
    {"screen", show_meter, NULL},
    {"screen-shadow", show_meter, add_shadow},
    {"screen-turned", show_meter, open_turned},
    {"screen-strips", send_all, open_strips},
    {"gray-screen", show_meter, open_gray},
    {"gray-text", draw_smooth_text, NULL},
    {"gray-diffuse", dither_diffusing, NULL},
    {"gray-ordered", dither_ordered, NULL},
    {"gray-shadow", show_meter, add_shadow},
    {0},
};

void everyday_warm_up(const everyday_work_t *work)
{
    seed = 7;
    turn = 0;
    work->run();
}

void everyday_run(const everyday_work_t *work)
{
    turn++;
    work->run();
}

gfx_status_t everyday_status(void)
{
    return first_failure;
}
