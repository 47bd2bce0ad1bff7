// A voltmeter with a widget, on an SSD1306 128x64 on I2C. Only the digits that change are sent.
#include <libgfx.h>

GfxStrips<gfx_panel_ssd1306_128x64, GfxWire> oled(Wire);

gfx_ui_t ui;
gfx_reading_t reading;

void draw() {
  gfx_reading_draw(&reading, &ui);
}

void setup() {
  oled.begin();
  ui.canvas = oled.canvas();
  reading.box = {0, 10, 128, 44};
  reading.decimals = 2;
  reading.unit = "V";
}

void loop() {
  reading.value = analogRead(A0) * 500L / 1023;
  oled.showWidgets(draw);
  delay(100);
}
