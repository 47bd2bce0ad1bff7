// An SSD1306 128x64 on I2C, with only 8 rows of the picture in RAM.
#include <libgfx.h>

GfxStrips<gfx_panel_ssd1306_128x64, GfxWire> oled(Wire);

long millivolts;

// Called once for each strip. It must draw the same each time, so it reads no sensor itself.
void draw() {
  oled.println(F("电压"));
  oled.print(millivolts);
  oled.print(F(" mV"));
  gfx_draw_rect(oled.canvas(), 0, 48, 128, 16, GFX_BLACK);
  gfx_fill_rect(oled.canvas(), 2, 50, millivolts * 124 / 5000, 12, GFX_BLACK);
}

void setup() {
  Serial.begin(9600);
  if (!oled.begin(gfx_font_hanzi12)) {
    Serial.println(oled.message());
  }
}

void loop() {
  millivolts = analogRead(A0) * 5000L / 1023;
  oled.show(draw);
  delay(1000);
}
