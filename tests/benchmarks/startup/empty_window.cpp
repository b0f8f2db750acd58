// The least that a Qt program with a window can be, with which the start of Stillcut is compared.

#include <QApplication>
#include <QLabel>
#include <QMainWindow>
#include <QScreen>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QMainWindow window;
    // One word makes it load a font, as any window that says anything must.
    window.setCentralWidget(new QLabel("Empty"));
    window.resize(QSize(1500, 920).boundedTo(window.screen()->availableSize() - QSize(10, 40)));
    window.show();
    return QApplication::exec();
}
