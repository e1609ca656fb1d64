// Writes the raw pixels of each TIFF in OUTPUT and of each stored TIFF drawn again, and measures a gasket.
// The argument is "STORED/|OUTPUT/".
var folders = split(getArgument(), "|");
setBatchMode(true);
savePixels(folders[1], false);
savePixels(folders[0], true);

run("Clear Results");
run("Chaos Game", "preset=sierpinski points=1e6 width=512");
run("Box-Counting Analysis", " ");
if (!(abs(getResult("D") - log(3) / log(2)) < 0.02)) exit("The gasket reads " + getResult("D") + ".");
saveAs("Results", folders[1] + "macro.csv");
print("ImageJ " + IJ.getFullVersion + " on Java " + getInfo("java.version") + ": D = " + getResult("D"));

function savePixels(folder, again) {
    names = getFileList(folder);
    for (i = 0; i < names.length; i++) {
        if (endsWith(names[i], ".tif")) {
            open(folder + names[i]);
            if (again) run("Regenerate Fractal", " ");
            saveAs("Raw Data", folders[1] + names[i] + "-" + again + ".raw");
            close("*");
        }
    }
}
