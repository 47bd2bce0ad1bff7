// Something to compare the methods on, until the user brings a picture: three balls on a floor.

export function samplePicture(): Promise<File> {
  const canvas = Object.assign(document.createElement("canvas"), { width: 480, height: 300 });
  const pen = canvas.getContext("2d");
  const paint = (gradient: CanvasGradient, colours: string[]): CanvasGradient => {
    colours.forEach((colour, i) => {
      gradient.addColorStop(i / (colours.length - 1), colour);
    });
    return gradient;
  };
  if (pen) {
    pen.fillStyle = paint(pen.createLinearGradient(0, 0, 0, 170), ["#777", "#fff"]);
    pen.fillRect(0, 0, 480, 170);
    pen.fillStyle = paint(pen.createLinearGradient(0, 170, 0, 300), ["#888", "#eee"]);
    pen.fillRect(0, 170, 480, 130);
    for (const [x, y, radius] of [
      [385, 155, 50],
      [215, 140, 100],
      [80, 225, 40],
    ] as const) {
      pen.fillStyle = "#0009";
      pen.beginPath();
      pen.ellipse(x + radius / 3, y + radius * 0.95, radius, radius / 5, 0, 0, 2 * Math.PI);
      pen.fill();
      const light = pen.createRadialGradient(x - radius / 3, y - radius / 3, 1, x, y, radius);
      pen.fillStyle = paint(light, ["#fff", "#aaa", "#111"]);
      pen.beginPath();
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fill();
    }
  }
  return new Promise((resolve) => {
    canvas.toBlob((png) => {
      resolve(new File(png ? [png] : [], "sample.png"));
    });
  });
}
