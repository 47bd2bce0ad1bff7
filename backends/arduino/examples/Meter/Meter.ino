// A voltmeter made of widgets, on an SSD1306 128x64 on I2C. Only what changes is sent.
#include <libgfx.h>

GfxStrips<gfx_panel_ssd1306_128x64, GfxWire> oled(Wire);

gfx_ui_t ui;
gfx_reading_t reading;
gfx_progress_t bar;

void draw() {
  gfx_reading_draw(&reading, &ui);
  gfx_progress_draw(&bar, &ui);
}

void setup() {
  oled.begin();
  ui.canvas = oled.canvas();
  reading.box = {0, 4, 128, 44};
  reading.decimals = 2;
  reading.unit = "V";
  bar.box = {0, 54, 128, 10};
  bar.max = 500;
}

void loop() {
  reading.value = bar.value = analogRead(A0) * 500L / 1023;
  oled.showWidgets(draw);
  delay(100);
}
