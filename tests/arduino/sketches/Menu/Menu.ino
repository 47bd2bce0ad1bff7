// The menu widget, on a Mega. Its rows are in items.c.
#include <libgfx.h>

extern "C" gfx_menu_t menu;

GfxDisplay<gfx_panel_ssd1306_128x64, GfxWire> oled(Wire);
gfx_ui_t ui;

void draw() {
  gfx_menu_draw(&menu, &ui);
}

void setup() {
  oled.begin();
  ui.canvas = oled.canvas();
  ui.font = &gfx_font_hanzi16;
  oled.showWidgets(draw);
  gfx_menu_key(&menu, GFX_KEY_DOWN);
  gfx_menu_key(&menu, GFX_KEY_OK);
  oled.showWidgets(draw);
}

void loop() {}
