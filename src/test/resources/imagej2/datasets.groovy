// ImageJ2's images and tables through CommandService. It runs on stand-ins, and in a real Fiji.
import fractallab.api.Measure
import fractallab.command.*
import net.imagej.DefaultDataset
import net.imagej.ImgPlus
import net.imagej.axis.Axes
import net.imagej.axis.DefaultLinearAxis
import net.imglib2.img.array.ArrayImgs
import org.scijava.Context
import org.scijava.command.CommandService

def context = new Context()
def commands = context.service(CommandService)
def run = { command, inputs -> commands.run(command, true, inputs).get() }
def rows = { command, inputs -> run(command, inputs).getOutput("rows") }

// An 8-bit dataset with the axes in this order. A value depends on [X: x, Y: y, ...].
def dataset = { Map sizes, Map scales, Closure value ->
  def labels = sizes.keySet() as List
  def pixels = ArrayImgs.unsignedBytes(sizes.values() as long[])
  def cursor = pixels.localizingCursor()
  def at = [:]
  while (cursor.hasNext()) {
    def pixel = cursor.next()
    labels.eachWithIndex { label, d -> at[label] = cursor.getIntPosition(d) }
    pixel.set(value(at) as int)
  }
  def image = new ImgPlus(pixels, "given")
  labels.eachWithIndex { label, d ->
    def scale = scales[label] ?: [1, null]
    image.setAxis(new DefaultLinearAxis(Axes.get(label), scale[1] as String, scale[0] as double, 0d), d)
  }
  new DefaultDataset(context, image)
}
def gasket = { at -> (at.X & at.Y) == 0 ? 255 : 0 }
def plain = rows(BoxCountingAnalysis, [input: dataset([X: 64, Y: 64], [:], gasket)])[0]
assert plain.Pixels == 729 && plain.Label == "given"

// Channels, slices and frames are told apart in any order.
def five = dataset([Time: 2, Y: 64, Channel: 2, X: 64, Z: 3], [:]) { it.Channel == 1 && it.Z == 2 && it.Time == 0 ? gasket(it) : 0 }
def planes = rows(BoxCountingAnalysis, [input: five])
assert planes.size() == 12
assert planes.findAll { it.Pixels > 0 }.collect { [it.Channel, it.Slice, it.Frame, it.D] } == [[2, 3, 1, plain.D]]
assert rows(BoxCountingAnalysis, [input: dataset([X: 64, Y: 64, Time: 2], [:], gasket)])*.Frame == [1, 2]

// A ball in voxels of 0.5 um by 1000 nm has boxes of whole micrometres.
def ball = dataset([X: 64, Y: 64, Z: 32], [X: [0.5, "um"], Y: [0.5, "um"], Z: [1000, "nm"]]) {
  (it.X - 31.5)**2 + (it.Y - 31.5)**2 + (2 * it.Z - 31)**2 < 900 ? 255 : 0
}
def shell = rows(BoxCountingAnalysis, [input: ball, stack: "volume", outline: true, maxsize: "6um"])[0]
assert [shell.MinSize, shell.MaxSize, shell.Unit] == [1, 6, "um"]
assert Math.abs(shell.D - 2) < 0.1

def colour = dataset([X: 64, Y: 64, Channel: 3], [:]) { it.Channel == 1 ? gasket(it) : 0 }
colour.setRGBMerged(true)
assert rows(BoxCountingAnalysis, [input: colour])*.D == [plain.D]

// What comes out has its name, axes, calibration, colours and recipe.
def game = run(ChaosGame, [preset: "sierpinski", points: "1e6", width: 256, result: "per-map", lut: "Fire", measure: true])
def image = game.getOutput("image")
assert image instanceof ImgPlus && image.name == "sierpinski"
assert (0..2).collect { image.axis(it).type().label } == ["X", "Y", "Channel"]
assert Math.abs(image.axis(0).calibratedValue(128) - 0.5) < 1e-9 && image.axis(0).unit() == "unit"
assert image.getColorTable(0).get(0, 128) > image.getColorTable(0).get(2, 128)
assert image.getChannelMaximum(0) > image.getChannelMinimum(0)
assert image.getProperties().Info.contains("fractallab.key.points=1000000")
assert game.getOutput("results").get("D", 0) == game.getOutput("rows")[0].D

// It measures rightly when it is handed back, also inside a Dataset or without its ImgPlus.
for (input in [image, new DefaultDataset(context, image), image.getImg()]) {
  def count = run(BoxCountingAnalysis, [input: input, table: true])
  assert count.getOutput("rows")*.D == game.getOutput("rows")*.D
  assert count.getOutput("details").rowCount == count.getOutput("detailRows").size()
  assert Math.abs(Measure.boxCount(input).dimension() - 1.585) < 0.05
  assert run(Regenerate, [input: input, width: 64]).getOutput("image").dimension(0) == 64
}
println "done=yes"
System.exit(0)
