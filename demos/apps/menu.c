/* A settings menu in Chinese. The tables are const, and the same on every panel that fits hanzi. */
#include "app.h"
#include "layout.h"

typedef struct {
    int32_t target, contrast, hour, minute;
    uint8_t mode, fan;
    bool beep, invert, timer;
} settings_t;

static const settings_t factory = {.target = 235, .hour = 6, .minute = 30, .beep = true};
static settings_t settings;
static bool is_asking;
static gfx_display_t *lcd;
static uint8_t usual_contrast;

/* A chip that lacks one of these settings refuses it, and stays as it is. */
static void apply(void *context)
{
    (void)context;
    uint8_t least = 0;
    uint8_t most = 0;
    gfx_display_set_invert(lcd, settings.invert);
    if (gfx_display_contrast_range(lcd, &least, &most) == GFX_OK) {
        const int32_t level = usual_contrast + settings.contrast;
        gfx_display_set_contrast(lcd, (uint8_t)(level < least  ? least
                                                : level > most ? most
                                                               : level));
    }
}

static void ask_to_reset(void *context)
{
    (void)context;
    is_asking = true;
}

static const char *const modes[] = {"自动", "制热", "制冷", "除湿", NULL};
static const char *const speeds[] = {"低", "中", "高", NULL};

static const gfx_item_t display_items[] = {
    GFX_ITEM_NUMBER("对比度", &settings.contrast, .min = -8, .max = 8, .action = apply),
    GFX_ITEM_TOGGLE("反色", &settings.invert, .action = apply),
    GFX_ITEM_END,
};

static const gfx_item_t timer_items[] = {
    GFX_ITEM_TOGGLE("启用", &settings.timer),
    GFX_ITEM_NUMBER("小时", &settings.hour, .max = 23, .wrap = true, .unit = "时"),
    GFX_ITEM_NUMBER("分钟", &settings.minute, .max = 55, .step = 5, .wrap = true, .unit = "分"),
    GFX_ITEM_END,
};

static const gfx_item_t about_items[] = {
    GFX_ITEM_TEXT("图形库", "libgfx"),
    GFX_ITEM_TEXT("提示", "太长的文字在选中以后会自动滚动"),
    GFX_ITEM_END,
};

static const gfx_item_t chinese_items[] = {
    GFX_ITEM_NUMBER("温度", &settings.target, .min = 160, .max = 300, .step = 5, .decimals = 1,
                    .unit = "°C"),
    GFX_ITEM_TOGGLE("按键音", &settings.beep),
    GFX_ITEM_CHOICE("模式", &settings.mode, .options = modes),
    GFX_ITEM_SUBMENU("显示", display_items),
    GFX_ITEM_SUBMENU("定时", timer_items),
    GFX_ITEM_CHOICE("风速", &settings.fan, .options = speeds),
    GFX_ITEM_SUBMENU("关于", about_items),
    GFX_ITEM_ACTION("恢复默认", ask_to_reset),
    GFX_ITEM_END,
};

static const char *const english_modes[] = {"Auto", "Heat", "Cool", "Dry", NULL};

static const gfx_item_t english_items[] = {
    GFX_ITEM_NUMBER("Temp", &settings.target, .min = 160, .max = 300, .step = 5, .decimals = 1,
                    .unit = "°"),
    GFX_ITEM_TOGGLE("Beep", &settings.beep),
    GFX_ITEM_CHOICE("Mode", &settings.mode, .options = english_modes),
    GFX_ITEM_ACTION("Reset", ask_to_reset),
    GFX_ITEM_END,
};

static gfx_ui_t ui;
static gfx_menu_t menu = {.title = "设置", .items = chinese_items, .wrap = true};
static gfx_dialog_t question = {.text = "恢复默认？", .ok = "是", .cancel = "否"};

static void start(gfx_display_t *display, const gfx_panel_t *panel)
{
    lcd = display;
    usual_contrast = panel->contrast;
    settings = factory;
    ui.canvas = gfx_display_canvas(display);
    ui.font = font_for(ui.canvas);
    if (!fits_chinese(ui.canvas)) {
        menu = (gfx_menu_t){.title = "Setup", .items = english_items, .wrap = true};
        question = (gfx_dialog_t){.text = "Sure?", .ok = "Yes", .cancel = "No"};
    }
}

static void take_key(gfx_key_t key)
{
    if (!is_asking) {
        gfx_menu_key(&menu, key);
        return;
    }
    const gfx_event_t answer = gfx_dialog_key(&question, key);
    if (answer == GFX_EVENT_ACCEPTED) {
        settings = factory;
        apply(NULL);
        gfx_menu_home(&menu);
    }
    if (answer != GFX_EVENT_NONE) {
        is_asking = false;
        gfx_ui_clear(&ui);
    }
}

static void draw(void)
{
    if (is_asking) {
        gfx_dialog_draw(&question, &ui);
    } else {
        gfx_menu_draw(&menu, &ui);
    }
}

const app_t menu_app = {start, take_key, draw};
